package org.bitfold;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.random;
import static org.bitfold.TestData.record;
import static org.bitfold.TestData.records;
import static org.bitfold.TestData.smallBlocks;
import static org.bitfold.TestData.zeroed;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.bitfold.internal.recovery.Salvager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recovery when the disk, the registry, a limit or the output is in its way. */
class RecoveryObstaclesTest {
  @TempDir Path folder;
  private final Settings settings = smallBlocks();
  private final byte[] original = doubled(8192, 1);
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final AtomicInteger failedReads = new AtomicInteger();
  private List<byte[]> records;

  @BeforeEach
  void compress() throws IOException {
    records = records(Bitfold.compress(original, settings));
  }

  @Test
  void anUnreadableSectorCostsOnlyTheBlocksInItAndIsHardlyTriedAgain() throws IOException {
    for (int sector = 0; sector < 8; sector++) {
      byte[] expected = original;
      for (int block = 0; block < 8; block++) {
        int start = join(records.subList(0, 1 + block)).length;
        int end = start + records.get(1 + block).length;
        if (start < 512 * sector + 512 && end > 512 * sector) {
          expected = zeroed(expected, 1024 * block, 1024 * block + 1024);
        }
      }
      assertThat(recoverFromDiskFailing(512 * sector, 512 * sector + 512).losses())
          .isNotEmpty()
          .allMatch(loss -> loss.toString().contains("cannot be read there (Input/output error)"));
      assertThat(output.toByteArray()).isEqualTo(expected);
      assertThat(failedReads).hasValueBetween(1, 2);
    }
  }

  @Test
  void aFileThatCannotBeReadAtAllGivesTheDisksError() {
    assertThatThrownBy(() -> recoverFromDiskFailing(0, Integer.MAX_VALUE))
        .hasMessage("Input/output error");
  }

  @Test
  void aBlockWhoseCodecIsMissingIsALossThatNamesIt() throws IOException {
    byte[] mixed = join(List.of(random(1024, 2), doubled(2048, 3), random(1024, 4)));
    Recovery recovery =
        recover(Bitfold.compress(mixed, settings), settings.withRegistry(Registry.of()));
    assertThat(recovery.losses()).singleElement().asString().contains("1024 to 3071", "test.half");
    assertThat(output.toByteArray()).isEqualTo(zeroed(mixed, 1024, 3072));
  }

  @Test
  void aRecordOfALaterVersionIsALossThatSaysSo() throws IOException {
    byte[] later = record('S', new byte[] {99, 0, 0, 0, 0});
    Recovery recovery = recover(join(List.of(join(records), later, join(records))), settings);
    assertThat(recovery.losses())
        .singleElement()
        .asString()
        .contains("offset 8192", "newer Bitfold");
    assertThat(output.toByteArray()).isEqualTo(join(List.of(original, original)));
  }

  @Test
  void anUnreadableEndIsNotTakenForPadding() throws IOException {
    int length = join(records).length;
    int sector = (length / 512 + 1) * 512;
    records.add(new byte[sector - length]);
    records.add(random(512, 3));
    assertThat(recoverFromDiskFailing(sector, sector + 512).losses())
        .singleElement()
        .asString()
        .contains("unknown number of bytes", "Input/output error");
  }

  @Test
  void whatFitsTheOutputLimitIsKeptAndTheRestIsALoss() throws IOException {
    for (int limit : new int[] {0, 1, 1024, 5000, 8191}) {
      Recovery recovery = recover(join(records), settings.withMaxOutput(limit));
      assertThat(output.toByteArray()).isEqualTo(Arrays.copyOf(original, limit));
      assertThat(recovery.losses())
          .singleElement()
          .asString()
          .contains((8192 - limit) + " bytes at offset " + limit, "limit");
    }
    assertThat(recover(join(records), settings.withMaxOutput(8192)).losses()).isEmpty();
  }

  @Test
  void aBlockFarPastTheOutputLimitIsNotDecodedAndEndsTheOutput() throws IOException {
    byte[] large = Bitfold.compress(new byte[1 << 20], settings.withBlockSize(1 << 20));
    byte[] file = join(List.of(join(records), large, join(records)));
    Recovery recovery = recover(file, settings.withMaxOutput(100_000));
    assertThat(output.toByteArray()).isEqualTo(original);
    assertThat(recovery.losses())
        .singleElement()
        .asString()
        .contains((1 << 20) + 8192 + " bytes at offset 8192", "limit");
  }

  @Test
  void everyKindOfChannelGetsTheZeros() throws IOException {
    records.remove(8);
    records.remove(3);
    Path damaged = Files.write(folder.resolve("in"), join(records));
    byte[] expected = zeroed(zeroed(original, 2048, 3072), 7168, 8192);
    Path result = folder.resolve("out");
    for (byte[] before : List.of(new byte[0], random(8192, 5))) {
      try (SeekableByteChannel out = Files.newByteChannel(Files.write(result, before), APPEND)) {
        Bitfold.recover(damaged, out, settings);
      }
      assertThat(result).hasBinaryContent(join(List.of(before, expected)));
      try (SeekableByteChannel out = Files.newByteChannel(Files.write(result, before), WRITE)) {
        Bitfold.recover(damaged, out, settings);
      }
      assertThat(result).hasBinaryContent(expected);
    }
    // A FileChannel on a pipe is seekable by its type alone.
    SeekableByteChannel pipe =
        mock(SeekableByteChannel.class, delegatesTo(Channels.newChannel(output)));
    doThrow(new IOException("Illegal seek")).when(pipe).position();
    Bitfold.recover(damaged, pipe, settings);
    assertThat(output.toByteArray()).isEqualTo(expected);
  }

  private Recovery recover(byte[] file, Settings given) throws IOException {
    output.reset();
    Path damaged = Files.write(folder.resolve("in"), file);
    return Bitfold.recover(damaged, Channels.newChannel(output), given);
  }

  /** As on a real disk, any read that touches a bad byte fails as a whole. */
  private Recovery recoverFromDiskFailing(int from, int to) throws IOException {
    output.reset();
    failedReads.set(0);
    try (SeekableByteChannel file =
        Files.newByteChannel(Files.write(folder.resolve("in"), join(records)))) {
      SeekableByteChannel disk = mock(SeekableByteChannel.class, delegatesTo(file));
      doAnswer(
              call -> {
                file.position(call.<Long>getArgument(0));
                return disk;
              })
          .when(disk)
          .position(any(Long.class));
      doAnswer(
              call -> {
                ByteBuffer target = call.getArgument(0);
                if (file.position() < to && file.position() + target.remaining() > from) {
                  failedReads.incrementAndGet();
                  throw new IOException("Input/output error");
                }
                return file.read(target);
              })
          .when(disk)
          .read(any());
      Salvager salvager = new Salvager(disk, Channels.newChannel(output), settings);
      return new Recovery(salvager.run(), salvager.recovered());
    }
  }
}
