package org.bitfold.gzip;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.gzip.Made.PLAIN_HEADER;
import static org.bitfold.gzip.Made.ascii;
import static org.bitfold.gzip.Made.gzipByJdk;
import static org.bitfold.gzip.Made.hex;
import static org.bitfold.gzip.Made.join;
import static org.bitfold.gzip.Made.mixed;
import static org.bitfold.gzip.Made.read;
import static org.bitfold.gzip.Made.trickle;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.management.ManagementFactory;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.bitfold.LimitExceededException;
import org.bitfold.Settings;
import org.bitfold.TruncatedException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class GzipInputStreamTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "6, 0", "9, 0", "6, 1", "6, 2"})
  void itReadsEachLevelAndStrategyOfTheJdkInReadsOfAnySize(int level, int strategy)
      throws IOException {
    byte[] content = mixed(400_000);
    Deflater deflater = new Deflater(level, true);
    deflater.setStrategy(strategy);
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(blocks, deflater)) {
      out.write(content);
    }
    deflater.end();
    byte[] file = Made.member(PLAIN_HEADER, blocks.toByteArray(), content);
    for (int most : new int[] {1, 7, 5000, Integer.MAX_VALUE}) {
      assertThat(new GzipInputStream(trickle(file, most)).readAllBytes()).isEqualTo(content);
    }
  }

  @Test
  void severalAndEmptyMembersReadAsOneThoughNothingIsAvailableBetweenThem() throws IOException {
    byte[] empty = gzipByJdk(new byte[0]);
    byte[] first = gzipByJdk(mixed(200_000));
    byte[] file = join(first, empty, empty, gzipByJdk(ascii("end")), empty);
    for (int most : new int[] {1, first.length}) {
      assertThat(new GzipInputStream(trickle(file, most)).readAllBytes())
          .isEqualTo(join(mixed(200_000), ascii("end")));
    }
    assertThat(read(empty)).isEmpty();
  }

  @Test
  void everyCombinationOfHeaderFieldsIsPassedOver() throws IOException {
    byte[] blocks = new Blocks().lastFixed().fixed('a').fixed(256).toBytes();
    for (int flags = 0; flags < 32; flags++) {
      for (int size : new int[] {0, 3, 65_535}) {
        byte[] header = PLAIN_HEADER.clone();
        header[3] = (byte) flags;
        byte[] text = ascii("n".repeat(size) + "\0");
        byte[] extra = join(new byte[] {(byte) size, (byte) (size >> 8)}, new byte[size]);
        header = (flags & 4) == 0 ? header : join(header, extra);
        header = (flags & 8) == 0 ? header : join(header, text);
        header = (flags & 16) == 0 ? header : join(header, text);
        byte[] checksum = Arrays.copyOf(Made.trailer(Made.crc(header), 0), 2);
        header = (flags & 2) == 0 ? header : join(header, checksum);
        byte[] member = Made.member(header, blocks, ascii("a"));
        byte[] file = join(member, member);

        assertThat(Made.readByJdk(member)).isEqualTo(ascii("a"));
        assertThat(read(file)).isEqualTo(ascii("aa"));
        assertThat(new GzipInputStream(trickle(file, 1)).readAllBytes()).isEqualTo(ascii("aa"));
      }
    }
  }

  @Test
  void aBlockMayHaveOneDistanceCodeOrNone() throws IOException {
    Map<Integer, Integer> main = Map.of((int) 'a', 1, 256, 2, 259, 2);
    Blocks single = new Blocks().lastDynamic(main, Map.of(0, 1));
    single.code(0, 1).code(3, 2).code(0, 1).code(2, 2);
    assertBothRead(single, "aaaaaa");
    assertBothRead(new Blocks().lastDynamic(main, Map.of()).code(0, 1).code(2, 2), "a");
    assertBothRead(new Blocks().lastDynamic(Map.of(256, 1), Map.of()).code(0, 1), "");
  }

  @Test
  void codesOfEveryLengthUpToFifteenBitsAreRead() throws IOException {
    // Symbol number i has i ones and a zero. The last has 15 ones.
    Map<Integer, Integer> main = new HashMap<>(Map.of(256, 15, 257, 15));
    Map<Integer, Integer> distances = new HashMap<>();
    for (int i = 0; i < 16; i++) {
      distances.put(15 - i, Math.min(15, i + 1));
    }
    for (int i = 0; i < 14; i++) {
      main.put('a' + i, i + 1);
    }
    Blocks blocks = new Blocks().lastDynamic(main, distances);
    for (int i = 0; i < 14; i++) {
      blocks.code((2 << i) - 2, i + 1);
    }
    blocks.code(0x7FFF, 15).code(0x3FFE, 14).code(0x7FFF, 15).code(0x7FFE, 15).code(0x7FFE, 15);
    assertBothRead(blocks, "abcdefghijklmn" + "lmn" + "nnn");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17})
  void aCopyMayOverlapItself(int period) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    for (int length = 1; length < 300; length++) {
      byte[] pattern = Made.noise(period + length);
      for (int i = 0; i < period + length; i++) {
        content.write(pattern[i % period]);
      }
    }
    assertThat(read(gzipByJdk(content.toByteArray()))).isEqualTo(content.toByteArray());
  }

  @Test
  void theLongestMatchHasTwoSpellings() throws IOException {
    Blocks blocks = new Blocks().lastFixed().fixed('z');
    blocks.fixed(285).code(0, 5).fixed(284).field(31, 5).code(0, 5).fixed(256);
    assertBothRead(blocks, "z".repeat(1 + 2 * 258));
  }

  @Test
  void aMatchReachesBackThirtyTwoKibibytesWhereverTheWindowHasMoved() throws IOException {
    byte[] start = Made.noise(32_768);
    Blocks blocks = new Blocks().lastFixed();
    for (int i = 0; i < 2000; i++) {
      blocks.fixed(285).code(29, 5).field(8191, 13);
    }
    byte[] content = new byte[start.length + 2000 * 258];
    for (int i = 0; i < content.length; i++) {
      content[i] = start[i % start.length];
    }
    byte[] both = join(hex("00 0080 ff7f"), start, blocks.fixed(256).toBytes());
    assertThat(read(Made.member(PLAIN_HEADER, both, content))).isEqualTo(content);
  }

  @Test
  void zerosMayEndAFileAndAreNotedOnce() throws IOException {
    List<String> notes = new ArrayList<>();
    InputStream in =
        new GzipInputStream(
            trickle(join(gzipByJdk(ascii("a")), new byte[100_000]), 999),
            Settings.defaults().withNotes(notes::add));
    assertThat(in.readAllBytes()).isEqualTo(ascii("a"));
    assertThat(in.read()).isEqualTo(-1);
    assertThat(notes).singleElement().asString().contains("100000 zero bytes");
  }

  @Tag("sweep")
  @Test
  void aMemberMayPassFourGibibytesAndTakesUnderOneMebibyteToRead() throws IOException {
    byte[] zeros = new byte[1 << 20];
    int count = 4097;
    Deflater deflater = new Deflater(6, true);
    deflater.setInput(zeros);
    byte[] part = new byte[4096];
    part = Arrays.copyOf(part, deflater.deflate(part, 0, part.length, Deflater.FULL_FLUSH));
    deflater.end();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    CRC32 crc = new CRC32();
    file.writeBytes(PLAIN_HEADER);
    for (int i = 0; i < count; i++) {
      file.writeBytes(part);
      crc.update(zeros);
    }
    file.writeBytes(join(hex("0300"), Made.trailer(crc.getValue(), zeros.length)));
    InputStream source = new ByteArrayInputStream(file.toByteArray());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // This loads the classes, which allocates too.
    read(gzipByJdk(zeros));

    long before = threads.getCurrentThreadAllocatedBytes();
    long size = new GzipInputStream(source).transferTo(OutputStream.nullOutputStream());

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isBetween(1L, 1L << 20);
    assertThat(size).isEqualTo((long) count * zeros.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 99_999, 100_000, 199_999})
  void outputStopsAtTheLimitOverAllMembers(int limit) throws IOException {
    byte[] member = gzipByJdk(new byte[100_000]);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> limited(join(member, member), limit).transferTo(out))
        .isInstanceOf(LimitExceededException.class);
    assertThat(out.size()).isEqualTo(limit);
    assertThat(limited(join(member, member), 200_000).readAllBytes()).hasSize(200_000);
  }

  @Test
  void aFlushedLineIsReadWithoutWaitingForTheNext() throws IOException {
    PipedInputStream pipe = new PipedInputStream(1 << 16);
    OutputStream out = new GZIPOutputStream(new PipedOutputStream(pipe), true);
    InputStream in = new GzipInputStream(pipe);
    byte[] buffer = new byte[99];
    for (int i = 0; i < 50; i++) {
      out.write(ascii("line " + i + "\n"));
      out.flush();
      assertThat(new String(buffer, 0, in.read(buffer), US_ASCII)).isEqualTo("line " + i + "\n");
    }
    out.close();
    assertThat(in.read()).isEqualTo(-1);
  }

  @Test
  void aLoopOnAvailableDoesNotEndAtAFlush() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    OutputStream out = new GZIPOutputStream(file, true);
    out.write('a');
    out.flush();
    byte[] start = file.toByteArray();
    out.write('b');
    out.close();
    assertThat(readWhileAvailable(trickle(file.toByteArray(), start.length)))
        .isEqualTo(ascii("ab"));
    assertThatThrownBy(() -> readWhileAvailable(new ByteArrayInputStream(start)))
        .isInstanceOf(TruncatedException.class);
  }

  @Test
  void aLoopOnAvailableGetsAllBytesAndMeetsACut() throws IOException {
    byte[] content = mixed(300_000);
    byte[] file = gzipByJdk(content);
    assertThat(readWhileAvailable(trickle(file, 100))).isEqualTo(content);
    assertThat(readWhileAvailable(new ByteArrayInputStream(join(file, file))))
        .isEqualTo(join(content, content));
    for (int cut : new int[] {10, file.length / 2, file.length - 1}) {
      assertThatThrownBy(() -> readWhileAvailable(new ByteArrayInputStream(file, 0, cut)))
          .isInstanceOf(TruncatedException.class);
    }
  }

  @Test
  void aReadMayBeTriedAgainAfterTheSourceTimedOut() throws IOException {
    byte[] content = mixed(20_000);
    InputStream flaky =
        new FilterInputStream(trickle(gzipByJdk(content), 100)) {
          private int reads;

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            if (++reads % 3 == 0) {
              throw new SocketTimeoutException();
            }
            return in.read(target, offset, length);
          }
        };
    InputStream in = new GzipInputStream(flaky);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int timeouts = 0;
    for (boolean ended = false; !ended; ) {
      try {
        in.transferTo(out);
        ended = true;
      } catch (SocketTimeoutException e) {
        timeouts++;
      }
    }
    assertThat(timeouts).isPositive();
    assertThat(out.toByteArray()).isEqualTo(content);
  }

  @Test
  void aClosedStreamRefusesToRead() throws IOException {
    InputStream in = new GzipInputStream(new ByteArrayInputStream(gzipByJdk(ascii("ab"))));
    assertThat(in.read()).isEqualTo('a');
    in.close();
    assertThatThrownBy(in::read).hasMessage("the stream is closed");
    assertThatThrownBy(in::available).hasMessage("the stream is closed");
  }

  private static InputStream limited(byte[] file, long limit) throws IOException {
    return new GzipInputStream(
        new ByteArrayInputStream(file), Settings.defaults().withMaxOutput(limit));
  }

  private static byte[] readWhileAvailable(InputStream source) throws IOException {
    InputStream in = new GzipInputStream(source);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (in.available() > 0) {
      out.writeBytes(in.readNBytes(in.available()));
    }
    return out.toByteArray();
  }

  private static void assertBothRead(Blocks blocks, String content) throws IOException {
    byte[] file = blocks.asMemberOf(content);
    assertThat(Made.readByJdk(file)).isEqualTo(ascii(content));
    assertThat(read(file)).isEqualTo(ascii(content));
  }
}
