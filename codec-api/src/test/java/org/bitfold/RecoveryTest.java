package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.MARKER;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.random;
import static org.bitfold.TestData.record;
import static org.bitfold.TestData.records;
import static org.bitfold.TestData.smallBlocks;
import static org.bitfold.TestData.zeroed;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
  @TempDir Path folder;
  private final Settings settings = smallBlocks();
  private final byte[] original = doubled(8192, 1);
  private List<byte[]> records;
  private byte[] output;

  @BeforeEach
  void compress() throws IOException {
    records = records(Bitfold.compress(original, settings));
  }

  @Test
  void anIntactFileAndOneWithRecordsOutOfOrderLoseNothing() throws IOException {
    assertThat(recover(join(records))).isEmpty();
    Collections.swap(records, 2, 5);
    records.add(4, records.get(3));
    assertThat(recover(join(records))).isEmpty();
    assertThat(output).isEqualTo(original);
  }

  @Test
  void damageCostsOnlyTheBlocksThatItTouches() throws IOException {
    // The content is itself a .bfz, whose records must never be taken for the outer file's.
    byte[] nested = Bitfold.compress(random(7000, 2), settings);
    List<byte[]> outer = records(Bitfold.compress(nested, settings.withCodec("store")));
    Random random = new Random(3);
    for (int round = 0; round < 400; round++) {
      int block = random.nextInt(7);
      byte[] record = outer.get(1 + block);
      int at = 1 + random.nextInt(record.length - 10);
      byte[] middle =
          switch (round % 4) {
            case 0 -> new byte[] {(byte) (record[at] ^ (1 << random.nextInt(8)))};
            case 1 -> new byte[600];
            case 2 -> new byte[0];
            default -> join(List.of(MARKER, random(30, round)));
          };
      List<byte[]> damaged = new ArrayList<>(outer);
      damaged.set(
          1 + block,
          join(
              List.of(
                  Arrays.copyOf(record, at),
                  middle,
                  Arrays.copyOfRange(record, at + 1, record.length))));
      assertThat(recover(join(damaged))).containsExactly(1024 * block + "+1024");
      assertThat(output).isEqualTo(zeroed(nested, 1024 * block, 1024 * block + 1024));
    }
  }

  @Test
  void aLostBeginningKeepsLaterOffsets() throws IOException {
    byte[] tail = join(records.subList(3, records.size()));
    assertThat(recover(Arrays.copyOfRange(tail, 50, tail.length))).containsExactly("0+3072");
    assertThat(output).isEqualTo(zeroed(original, 0, 3072));
  }

  @Test
  void aLostEndIsAGapOfUnknownLength() throws IOException {
    byte[] start = join(records.subList(0, 4));
    assertThat(recover(Arrays.copyOf(start, start.length - 9)))
        .containsExactly("2048+1024", "3072+?");
    assertThat(output).isEqualTo(zeroed(Arrays.copyOf(original, 3072), 2048, 3072));
  }

  @Test
  void equalStreamsAreKeptApartWhenTheRecordsBetweenThemAreLost() throws IOException {
    assertThat(
            recover(
                join(
                    List.of(
                        join(records.subList(0, 9)), new byte[77], join(records.subList(2, 11))))))
        .containsExactly("8192+?", "8192+1024");
    assertThat(output).isEqualTo(join(List.of(original, zeroed(original, 0, 1024))));
  }

  @Test
  void aStreamThatIsWipedWithTheNextOnesMarkerIsALoss() throws IOException {
    for (int length : new int[] {10, 8192}) {
      byte[] last = doubled(length, 3);
      byte[] third = Bitfold.compress(last, settings);
      byte[] second = new byte[Bitfold.compress(doubled(length, 2), settings).length];
      assertThat(recover(join(List.of(join(records), second, zeroed(third, 0, 4)))))
          .startsWith("8192+?");
      assertThat(output).isEqualTo(join(List.of(original, last)));
    }
  }

  @Test
  void aDamagedHeadAloneCostsNothing() throws IOException {
    byte[] packed = join(records);
    assertThat(recover(join(List.of(packed, zeroed(packed, 0, 4))))).isEmpty();
    assertThat(output).isEqualTo(join(List.of(original, original)));
  }

  @Test
  void aRepeatedBlockIsWrittenOnceAndMayHideAnEqualStream() throws IOException {
    records.add(4, records.get(3));
    assertThat(recover(join(records))).containsExactly("3072+?");
    assertThat(output).isEqualTo(original);
  }

  @Test
  void aForeignBlockDoesNotFillAGap() throws IOException {
    records.set(3, records(Bitfold.compress(doubled(8192, 9), settings)).get(3));
    assertThat(recover(join(records))).startsWith("2048+1024");
    assertThat(output).startsWith(zeroed(original, 2048, 3072));
  }

  @Test
  void anAbsurdLengthIsReportedButNotFilled() throws IOException {
    assertThat(recover(record('T', new byte[] {-1, -1, -1, -1, -1, -1, -1, -1, 0x7F, 1})))
        .containsExactly("0+" + Long.MAX_VALUE);
    assertThat(output).isEmpty();
  }

  @Test
  void aFileWithoutRecordsIsNotBitfold() {
    assertThatThrownBy(() -> recover(random(5000, 4))).isInstanceOf(NotBitfoldException.class);
  }

  private List<String> recover(byte[] damaged) throws IOException {
    Path result = Files.write(folder.resolve("out"), new byte[0]);
    try (FileChannel out = FileChannel.open(result, StandardOpenOption.WRITE)) {
      Recovery recovery =
          Bitfold.recover(Files.write(folder.resolve("in"), damaged), out, settings);
      output = Files.readAllBytes(result);
      return recovery.losses().stream()
          .map(
              loss ->
                  loss.offset()
                      + "+"
                      + (loss.length().isPresent() ? loss.length().getAsLong() : "?"))
          .toList();
    }
  }
}
