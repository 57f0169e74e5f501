package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.random;
import static org.bitfold.TestData.records;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomAccessTest {
  @TempDir Path folder;
  private final Settings settings = smallBlocks();

  @Test
  void anyRangeOfConcatenatedStreamsReadsRight() throws IOException {
    List<byte[]> originals =
        List.of(
            doubled(700_000, 1),
            new byte[0],
            random(10, 2),
            Bitfold.compress(random(9000, 3), settings));
    List<byte[]> streams = new ArrayList<>();
    for (byte[] original : originals) {
      streams.add(Bitfold.compress(original, settings));
    }
    Path file = Files.write(folder.resolve("f"), join(streams));
    byte[] whole = join(originals);
    Random random = new Random(4);
    try (SeekableByteChannel channel = Bitfold.open(file, settings)) {
      assertThat(channel.size()).isEqualTo(whole.length);
      for (int i = 0; i < 500; i++) {
        int offset = whole.length - 1 - random.nextInt(i % 2 == 0 ? whole.length : 12_000);
        assertThat(read(channel, offset, 3000))
            .isEqualTo(Arrays.copyOfRange(whole, offset, Math.min(whole.length, offset + 3000)));
      }
      assertThat(channel.position(whole.length + 5L).read(ByteBuffer.allocate(1))).isEqualTo(-1);
    }
    for (Summary summary :
        List.of(Bitfold.list(file), Bitfold.list(new ByteArrayInputStream(join(streams))))) {
      assertThat(
              List.of(
                  summary.originalSize(),
                  summary.compressedSize(),
                  summary.streams(),
                  summary.blocks()))
          .containsExactly((long) whole.length, Files.size(file), 4L, 684L + 1 + 10);
      assertThat(summary.codecs()).containsExactly("store", "test.half");
    }
  }

  @Test
  void onlyTheBlocksThatAreReadMustBeIntact() throws IOException {
    byte[] original = doubled(10_240, 5);
    List<byte[]> records = records(Bitfold.compress(original, settings));
    for (int block : new int[] {0, 1, 2, 3, 5, 6, 7, 8, 9}) {
      Arrays.fill(records.get(1 + block), (byte) 0);
    }
    Path file = Files.write(folder.resolve("f"), join(records));
    assertThat(Bitfold.list(file).originalSize()).isEqualTo(10_240);
    try (SeekableByteChannel channel = Bitfold.open(file, settings)) {
      assertThatThrownBy(() -> read(channel, 0, 1)).isInstanceOf(CorruptDataException.class);
      assertThat(read(channel, 4096, 1024)).isEqualTo(Arrays.copyOfRange(original, 4096, 5120));
    }
  }

  @Test
  void noFlippedBitAndNoCutGivesWrongBytes() throws IOException {
    byte[] packed = Bitfold.compress(new byte[1030], settings);
    for (int at = 0; at < packed.length; at++) {
      byte[] flipped = packed.clone();
      flipped[at] ^= (byte) (1 << (at % 8));
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(packed, at))) {
        Path file = Files.write(folder.resolve("f"), damaged);
        assertThatThrownBy(
                () -> {
                  try (SeekableByteChannel channel = Bitfold.open(file, settings)) {
                    read(channel, 0, 2000);
                  }
                })
            .isInstanceOf(BitfoldException.class);
      }
    }
  }

  @Test
  void aFlippedBitInTheTrailerIsNotCalledACut() throws IOException {
    for (int length : new int[] {0, 100, 3000}) {
      byte[] packed = Bitfold.compress(doubled(length, 7), settings);
      List<byte[]> records = records(packed);
      int trailer = packed.length - records.get(records.size() - 1).length;
      for (int bit = 8 * trailer; bit < 8 * packed.length; bit++) {
        byte[] flipped = packed.clone();
        flipped[bit / 8] ^= (byte) (1 << (bit % 8));
        assertThat(listingFailures(flipped))
            .as("bit %d of %d bytes", bit, length)
            .allSatisfy(
                failure ->
                    assertThat(failure)
                        .isInstanceOf(CorruptDataException.class)
                        .hasMessageNotContaining("truncated"));
      }
    }
  }

  @Test
  void aCutIsCalledACutAndMoreBytesAreCalledGarbage() throws IOException {
    byte[] packed = Bitfold.compress(doubled(1100, 8), settings);
    for (int length = 4; length < packed.length; length++) {
      assertThat(listingFailures(Arrays.copyOf(packed, length)))
          .as("cut at %d", length)
          .allMatch(TruncatedException.class::isInstance);
    }
    assertThat(listingFailures(join(List.of(packed, random(50, 9)))))
        .allSatisfy(failure -> assertThat(failure).hasMessageContaining("trailing garbage"));
  }

  @Test
  void aBlockFromAnotherVersionOfTheFileIsRefused() throws IOException {
    byte[] original = random(4096, 6);
    List<byte[]> records = records(Bitfold.compress(original, settings));
    original[3000]++;
    records.set(3, records(Bitfold.compress(original, settings)).get(3));
    try (SeekableByteChannel channel =
        Bitfold.open(Files.write(folder.resolve("f"), join(records)), settings)) {
      assertThatThrownBy(() -> read(channel, 3000, 1)).isInstanceOf(CorruptDataException.class);
    }
  }

  /** Returns what listing throws for a file, and for a stream. */
  private List<Throwable> listingFailures(byte[] damaged) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "f", ""), damaged);
    return Arrays.asList(
        catchThrowable(() -> Bitfold.list(file)),
        catchThrowable(() -> Bitfold.list(new ByteArrayInputStream(damaged))));
  }

  private static byte[] read(SeekableByteChannel channel, long offset, int length)
      throws IOException {
    return Channels.newInputStream(channel.position(offset)).readNBytes(length);
  }
}
