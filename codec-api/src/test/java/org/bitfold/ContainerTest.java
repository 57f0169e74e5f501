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

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerTest {
  private final Settings settings = smallBlocks();

  @Test
  void lengthsAroundEveryBlockAndIndexEdgeRoundTrip() throws IOException {
    for (int edge : new int[] {4, 512, 1024, 2048, 1 << 16, 256 << 10, 257 << 10, 512 << 10}) {
      for (int length = edge - 4; length <= edge + 4; length++) {
        for (byte[] original : List.of(doubled(length, length), random(length, length))) {
          assertThat(
                  Bitfold.decompress(
                      Bitfold.compress(original, settings), settings.withThreads(1 + length % 3)))
              .isEqualTo(original);
        }
      }
    }
  }

  @Test
  void bytesDependOnNeitherThreadsNorWritePattern() throws IOException {
    byte[] original = doubled(300_001, 1);
    byte[] expected = Bitfold.compress(original, settings);
    Random random = new Random(2);
    for (int threads : new int[] {1, 2, 7}) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new BitfoldOutputStream(packed, settings.withThreads(threads))) {
        for (int at = 0, count; at < original.length; at += count) {
          count = Math.min(original.length - at, random.nextInt(1 << random.nextInt(14)));
          out.write(original, at, count);
        }
      }
      assertThat(packed.toByteArray()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40, 2100})
  void everyFlippedBitAndEveryCutIsAnError(int length) throws IOException {
    byte[] original = doubled(length, 3);
    byte[] packed = Bitfold.compress(original, settings);
    for (int bit = 0; bit < 8 * packed.length; bit++) {
      byte[] damaged = packed.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertFailsAfterAPrefixOf(original, damaged);
    }
    for (int cut = 1; cut < packed.length; cut++) {
      byte[] damaged = Arrays.copyOf(packed, cut);
      assertThatThrownBy(() -> Bitfold.decompress(damaged, settings))
          .isInstanceOf(TruncatedException.class);
    }
  }

  @Test
  void everyLostRepeatedSwappedOrForeignRecordIsAnError() throws IOException {
    byte[] original = doubled(4096, 4);
    List<byte[]> records = records(Bitfold.compress(original, settings));
    List<byte[]> foreign = records(Bitfold.compress(doubled(4096, 5), settings));
    for (int i = 0; i < records.size(); i++) {
      int at = i;
      List<Consumer<List<byte[]>>> edits =
          List.of(
              list -> list.remove(at),
              list -> list.add(at, list.get(at)),
              list -> list.set(at, foreign.get(at)),
              list -> Collections.swap(list, at, (at + 1) % list.size()));
      for (Consumer<List<byte[]>> edit : edits) {
        List<byte[]> edited = new ArrayList<>(records);
        edit.accept(edited);
        assertFailsAfterAPrefixOf(original, join(edited));
      }
    }
  }

  @Test
  void aBlockFromAnotherVersionOfTheSameFileIsAnError() throws IOException {
    byte[] original = random(4096, 6);
    for (int block = 0; block < 4; block++) {
      byte[] edited = original.clone();
      edited[1024 * block]++;
      List<byte[]> records = records(Bitfold.compress(original, settings));
      records.set(1 + block, records(Bitfold.compress(edited, settings)).get(1 + block));
      assertThatThrownBy(() -> Bitfold.decompress(join(records), settings))
          .isInstanceOf(CorruptDataException.class);
    }
  }

  @Test
  void corruptionNamesItsBlockAndOffset() throws IOException {
    List<byte[]> records = records(Bitfold.compress(doubled(4096, 7), settings));
    records.get(3)[100]++;
    assertThatThrownBy(() -> Bitfold.decompress(join(records), settings))
        .isInstanceOfSatisfying(
            CorruptDataException.class,
            e -> {
              assertThat(e.block()).hasValue(2);
              assertThat(e.offset()).hasValue(join(records.subList(0, 3)).length);
            });
  }

  @Test
  void contentFullOfMarkersShowsNoneInTheFile() throws IOException {
    Random random = new Random(8);
    List<byte[]> pieces =
        List.of(
            MARKER,
            Arrays.copyOf(MARKER, 3),
            Arrays.copyOf(MARKER, 1),
            new byte[] {(byte) 0xA5},
            new byte[] {0},
            random(11, 1));
    for (int round = 0; round < 300; round++) {
      byte[] original =
          join(
              Stream.generate(() -> pieces.get(random.nextInt(pieces.size()))).limit(700).toList());
      byte[] packed = Bitfold.compress(original, settings.withCodec("store"));
      assertThat(records(packed)).hasSize(3 + (original.length + 1023) / 1024);
      assertThat(Bitfold.decompress(packed)).isEqualTo(original);
    }
  }

  @Test
  void overheadStaysWithinItsBounds() throws IOException {
    Settings large = settings.withBlockSize(4 << 20);
    assertThat(Bitfold.compress(random(4 << 20, 9), large).length)
        .isLessThanOrEqualTo((4 << 20) + 60 + "store".length());
    assertThat(Bitfold.compress(random(20 << 20, 9), large).length)
        .isLessThan((20 << 20) + (20 << 20) / 10_000);
  }

  @Test
  void extensionsAreSkippedAndNewerFeaturesAreNamed() throws IOException {
    byte[] head = record('H', new byte[] {1, 0, 0, 0, 0});
    byte[] extension = record('x', new byte[] {1, 2, 3});
    byte[] trailer = record('T', new byte[] {0, (byte) (head.length + extension.length)});
    assertThat(Bitfold.decompress(join(List.of(head, extension, trailer)))).isEmpty();
    for (byte[] newer :
        List.of(
            record('H', new byte[] {2}),
            record('H', new byte[] {0x11, 0, 0, 0, 0}),
            join(List.of(head, record('X', new byte[3]))))) {
      assertThatThrownBy(() -> Bitfold.decompress(newer)).isInstanceOf(NewerVersionException.class);
    }
  }

  @Test
  void otherFilesAreNotBitfold() {
    assertThatThrownBy(() -> Bitfold.decompress(new byte[0]))
        .isInstanceOf(NotBitfoldException.class);
    assertThatThrownBy(() -> Bitfold.decompress(new byte[] {0x1F, (byte) 0x8B, 8}))
        .isInstanceOf(NotBitfoldException.class)
        .hasMessageContaining("gzip");
  }

  @Test
  void aMissingCodecIsNamedAndItsFileStillLists() throws IOException {
    byte[] packed = Bitfold.compress(doubled(3000, 1), settings.withCodec("test.half+store"));
    assertThatThrownBy(() -> Bitfold.decompress(packed, settings.withRegistry(Registry.of())))
        .isInstanceOfSatisfying(
            MissingCodecException.class, e -> assertThat(e.codec()).isEqualTo("test.half"));
    assertThat(Bitfold.list(new ByteArrayInputStream(packed)).codecs())
        .containsExactly("test.half+store");
  }

  @Test
  void theOutputLimitIsExact() throws IOException {
    byte[] packed = Bitfold.compress(new byte[5000], settings.withCodec("store"));
    assertThat(Bitfold.decompress(packed, 5000)).hasSize(5000);
    assertThatThrownBy(() -> Bitfold.decompress(packed, 4999))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("Settings.withMaxOutput")
        .hasMessageNotContaining("--");
  }

  private void assertFailsAfterAPrefixOf(byte[] original, byte[] damaged) {
    ByteArrayOutputStream delivered = new ByteArrayOutputStream();
    assertThatThrownBy(
            () ->
                new BitfoldInputStream(new ByteArrayInputStream(damaged), settings)
                    .transferTo(delivered))
        .isInstanceOf(BitfoldException.class);
    assertThat(delivered.toByteArray()).isEqualTo(Arrays.copyOf(original, delivered.size()));
  }
}
