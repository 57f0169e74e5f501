package org.bitfold.gzip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.gzip.Made.ascii;
import static org.bitfold.gzip.Made.hex;
import static org.bitfold.gzip.Made.mixed;
import static org.bitfold.gzip.Made.noise;
import static org.bitfold.gzip.Made.readByJdk;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bitfold.Settings;
import org.bitfold.TruncatedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipOutputStreamTest {
  private static final int PIECE = 512 << 10;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void theJdkReadsEveryLevel(int level) throws IOException {
    for (int size = 0; size < 300_000; size += 1 + size / 2) {
      for (byte[] content : new byte[][] {mixed(size), new byte[size]}) {
        assertThat(readByJdk(gzip(content, at(level)))).as("%d bytes", size).isEqualTo(content);
      }
    }
  }

  @Test
  void theHeaderHasNoNameOrTimeAndTheDefaultIsLevelSix() throws IOException {
    assertThat(gzip(new byte[0], at(6)))
        .isEqualTo(hex("1f8b08000000000000ff 0300 0000000000000000"));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipOutputStream(file)) {
      out.write(mixed(99_000));
    }
    assertThat(file.toByteArray())
        .isEqualTo(gzip(mixed(99_000), at(6)))
        .isEqualTo(gzip(mixed(99_000), at(1).withCodec(" Deflate : level=6")))
        .isNotEqualTo(gzip(mixed(99_000), at(3)));
  }

  @ParameterizedTest
  @ValueSource(ints = {PIECE - 1, PIECE, PIECE + 1, 2 * PIECE, 7 * PIECE + 999})
  void theBytesDependOnNeitherThreadsNorWrites(int size) throws IOException {
    byte[] content = mixed(size);
    byte[] expected = gzip(content, at(6));
    assertThat(readByJdk(expected)).isEqualTo(content);
    for (int threads : new int[] {1, 2, 5}) {
      assertThat(inRandomWrites(content, at(6).withThreads(threads), 0)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void theOtherParsersKeepNothingFromAnEarlierPiece(int level) throws IOException {
    byte[] content = mixed(2 * PIECE + 5000);
    assertThat(gzip(content, at(level).withThreads(3))).isEqualTo(gzip(content, at(level)));
  }

  @Test
  void equalFlushesGiveEqualBytesOnAnyNumberOfThreads() throws IOException {
    byte[] content = mixed(8 * PIECE);
    byte[] expected = inRandomWrites(content, at(3).withVerify(true), 150);
    assertThat(readByJdk(expected)).isEqualTo(content);
    assertThat(inRandomWrites(content, at(3).withThreads(3), 150)).isEqualTo(expected);
  }

  @Test
  void flushesThatEndNoBlockChangeNoByte() throws IOException {
    byte[] content = mixed(3 * PIECE);
    assertThat(inRandomWrites(content, at(3).withThreads(2).withFlushEndsBlock(false), 150))
        .isEqualTo(gzip(content, at(3)));
  }

  @Test
  void matchesCrossFromOnePieceToTheNext() throws IOException {
    byte[] pattern = noise(30_000);
    byte[] content = new byte[4 * PIECE];
    for (int i = 0; i < content.length; i++) {
      content[i] = pattern[i % pattern.length];
    }
    assertThat(gzip(content, at(6).withThreads(2)).length).isLessThan(2 * pattern.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 9})
  void countingNumbersAndTablesOfFewStringsAreAsSmallAsWithTheJdk(int level) throws IOException {
    Random random = new Random(1);
    ByteBuffer counting = ByteBuffer.allocate(200_000).order(ByteOrder.LITTLE_ENDIAN);
    StringBuilder sparse = new StringBuilder();
    StringBuilder repeatedRows = new StringBuilder();
    for (int i = 0; i < 50_000; i++) {
      counting.putInt(i);
      sparse.append(random.nextInt(30) == 0 ? "1," : "0,");
    }
    for (int i = 0; i < 1000; i++) {
      new Random(random.nextInt(20)).ints(50, 0, 2).forEach(bit -> repeatedRows.append(bit + ","));
    }
    for (byte[] content :
        new byte[][] {counting.array(), ascii(sparse.toString()), ascii(repeatedRows.toString())}) {
      byte[] file = gzip(content, at(level));
      assertThat(readByJdk(file)).isEqualTo(content);
      assertThat((double) file.length).isLessThan(1.02 * Made.gzipByJdk(content).length);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 9})
  void noiseGrowsByLessThanOneInAThousand(int level) throws IOException {
    byte[] content = noise(PIECE + 99_999);
    byte[] file = gzip(content, at(level));
    assertThat(readByJdk(file)).isEqualTo(content);
    assertThat(file.length).isLessThan(content.length + content.length / 1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 9})
  void aFlushMakesAllReadable(int level) throws IOException {
    byte[] content = mixed(PIECE + 40_000);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    OutputStream out = new GzipOutputStream(file, at(level).withThreads(2));
    int written = 0;
    for (int end : new int[] {0, 1, 2, 9, 300, 301, 70_000, PIECE, PIECE + 3, content.length}) {
      out.write(content, written, end - written);
      written = end;
      out.flush();
      assertThat(new GZIPInputStream(new ByteArrayInputStream(file.toByteArray())).readNBytes(end))
          .isEqualTo(Arrays.copyOf(content, end));
    }
    int size = file.size();
    out.flush();
    assertThat(file.size()).as("after a flush of nothing").isEqualTo(size);
    out.close();
    assertThat(readByJdk(file.toByteArray())).isEqualTo(content);
  }

  @Test
  void flushingEachLineCostsLittleMoreThanWithTheJdk() throws IOException {
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    for (OutputStream out :
        new OutputStream[] {new GzipOutputStream(ours), new GZIPOutputStream(theirs, true)}) {
      Random random = new Random(1);
      for (int line = 0; line < 3000; line++) {
        out.write(ascii("INFO request " + line + " took " + random.nextInt(500) + " ms\n"));
        out.flush();
      }
      out.close();
    }
    assertThat(readByJdk(ours.toByteArray())).isEqualTo(readByJdk(theirs.toByteArray()));
    assertThat((double) ours.size()).isLessThan(1.05 * theirs.size());
  }

  @Test
  void finishLeavesTheSinkOpenAndWritesTheEndOnce() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    GzipOutputStream out = new GzipOutputStream(file);
    out.write('a');
    out.finish();
    assertThatThrownBy(() -> out.write('b')).hasMessage("the stream is finished");
    out.flush();
    out.finish();
    out.close();
    assertThat(file.toByteArray()).isEqualTo(gzip(ascii("a"), at(6)));
  }

  @Test
  void anAbortedStreamNeverLooksWhole() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (GzipOutputStream out = new GzipOutputStream(file)) {
      out.write(mixed(PIECE + 1));
      out.abort();
    }
    assertThatThrownBy(() -> Made.read(file.toByteArray())).isInstanceOf(TruncatedException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"huffman", "deflate+huffman", "deflate:level=2+store", "deflate:level=0"})
  void anotherCodecIsRefusedBeforeAnythingIsWritten(String spec) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    assertThatThrownBy(() -> new GzipOutputStream(file, at(6).withCodec(spec)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(file.size()).isZero();
  }

  private static Settings at(int level) {
    return Settings.defaults().withLevel(level);
  }

  private static byte[] gzip(byte[] content, Settings settings) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipOutputStream(file, settings)) {
      out.write(content);
    }
    return file.toByteArray();
  }

  /** Flushes after one write in {@code flushOdds}, or never if that is 0. */
  private static byte[] inRandomWrites(byte[] content, Settings settings, int flushOdds)
      throws IOException {
    Random random = new Random(3);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipOutputStream(file, settings)) {
      for (int at = 0; at < content.length; ) {
        int count = Math.min(content.length - at, random.nextInt(1 << random.nextInt(18)));
        out.write(content, at, count);
        at += count;
        if (flushOdds > 0 && random.nextInt(flushOdds) == 0) {
          out.flush();
        }
      }
    }
    return file.toByteArray();
  }
}
