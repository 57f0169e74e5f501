package org.bitfold.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitfold.BitfoldException;
import org.bitfold.BitfoldInputStream;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.bitfold.gzip.GzipInputStream;
import org.bitfold.gzip.GzipOutputStream;
import org.bitfold.z.UnixCompress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the streams of all three formats have in common. */
@Timeout(60)
class EveryFormatTest {
  private static final Settings SMALL_BLOCKS =
      Settings.defaults().withCodec("lz77").withBlockSize(5000);
  private static final byte[] LINES =
      IntStream.range(0, 10_000)
          .mapToObj(i -> "line " + i + "\n")
          .collect(Collectors.joining())
          .getBytes(US_ASCII);

  enum Format {
    BFZ,
    BFZ_WITH_THREADS,
    GZIP,
    GZIP_WITH_THREADS,
    Z;

    OutputStream writer(OutputStream sink) throws IOException {
      return switch (this) {
        case BFZ -> new BitfoldOutputStream(sink, SMALL_BLOCKS);
        case BFZ_WITH_THREADS -> new BitfoldOutputStream(sink, SMALL_BLOCKS.withThreads(3));
        case GZIP -> new GzipOutputStream(sink);
        case GZIP_WITH_THREADS -> new GzipOutputStream(sink, Settings.defaults().withThreads(3));
        case Z -> UnixCompress.newOutputStream(sink, 16);
      };
    }

    InputStream reader(InputStream source) throws IOException {
      return switch (this) {
        case BFZ -> new BitfoldInputStream(source);
        case BFZ_WITH_THREADS -> new BitfoldInputStream(source, SMALL_BLOCKS.withThreads(3));
        case GZIP, GZIP_WITH_THREADS -> new GzipInputStream(source);
        case Z -> UnixCompress.newInputStream(source);
      };
    }

    InputStream reader(byte[] file) throws IOException {
      return reader(new ByteArrayInputStream(file));
    }

    byte[] pack(byte[] content) throws IOException {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = writer(file)) {
        out.write(content);
      }
      return file.toByteArray();
    }
  }

  /** A way to read a stream to its end, or to its error. */
  private interface Reading {
    void copy(InputStream in, ByteArrayOutputStream out) throws IOException;
  }

  @ParameterizedTest
  @EnumSource
  void threadsThatShareAWriterLoseNothingAndTearNoWrite(Format format) throws Exception {
    int writes = 20_000;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try (OutputStream out = format.writer(file)) {
      List<Callable<Void>> writers =
          List.of(
              repeat(out, "first thread's line;", writes),
              repeat(out, "SECOND THREAD'S LINE:", writes),
              repeat(out, "1", writes));
      for (Future<Void> done : threads.invokeAll(writers)) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
    String text = new String(format.reader(file.toByteArray()).readAllBytes(), US_ASCII);
    assertThat(text).hasSize(writes * (20 + 21 + 1));
    assertThat(text.replace("first thread's line;", "").replace("SECOND THREAD'S LINE:", ""))
        .isEqualTo("1".repeat(writes));
  }

  @ParameterizedTest
  @EnumSource
  void aWriterHoldsNoMonitorWhileItIsInTheSink(Format format) throws IOException {
    List<Integer> monitors = new ArrayList<>();
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int value) {}

          @Override
          public void flush() {
            monitors.add(monitorsHeld());
          }
        };
    try (OutputStream out = format.writer(sink)) {
      out.write(LINES);
      out.flush();
    }
    assertThat(monitors).containsOnly(monitorsHeld());
  }

  @Test
  void anotherThreadCanAbortAndCloseAWriterWhoseSinkIsStuck() throws Exception {
    PipedInputStream unread = new PipedInputStream();
    BitfoldOutputStream out = new BitfoldOutputStream(new PipedOutputStream(unread), SMALL_BLOCKS);
    FutureTask<Void> writing = new FutureTask<>(repeat(out, new String(LINES, US_ASCII), 1));
    new Thread(writing).start();
    while (unread.available() < 1024) {
      Thread.sleep(1);
    }
    out.abort();
    out.close();
    assertThatThrownBy(writing::get).hasCauseInstanceOf(IOException.class);
  }

  @ParameterizedTest
  @EnumSource
  void singleBytesGiveTheSameFile(Format format) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = format.writer(file)) {
      for (byte single : LINES) {
        out.write(single);
      }
    }
    assertThat(file.toByteArray()).isEqualTo(format.pack(LINES));
  }

  @ParameterizedTest
  @EnumSource(names = "Z", mode = EnumSource.Mode.EXCLUDE)
  void aStrayByteCostsNoGoodOne(Format format) throws IOException {
    for (byte[] content : List.of(LINES, Arrays.copyOf(LINES, 7))) {
      byte[] file = format.pack(content);
      file = Arrays.copyOf(file, file.length + 1);
      file[file.length - 1] = 'x';
      assertEveryWrapperGives(content, format, file);
    }
  }

  @ParameterizedTest
  @EnumSource
  void allBytesBeforeDamageComeFirst(Format format) throws IOException {
    byte[] whole = format.pack(LINES);
    int errors = 0;
    for (int at = whole.length / 7; at < whole.length - 8; at += whole.length / 7) {
      byte[] overwritten = whole.clone();
      Arrays.fill(overwritten, at, at + 8, (byte) 0xFF);
      for (byte[] file : List.of(Arrays.copyOf(whole, at), overwritten)) {
        ByteArrayOutputStream good = new ByteArrayOutputStream();
        try (InputStream in = format.reader(file)) {
          for (int next; (next = in.read()) >= 0; ) {
            good.write(next);
          }
        } catch (BitfoldException e) {
          errors++;
          assertEveryWrapperGives(good.toByteArray(), format, file);
        }
      }
    }
    // .Z sees only some of the damage.
    assertThat(errors).isGreaterThanOrEqualTo(format == Format.Z ? 4 : 12);
  }

  @ParameterizedTest
  @EnumSource(names = "Z", mode = EnumSource.Mode.EXCLUDE)
  void aLoopOnAvailableOrReadyStillMeetsTheError(Format format) throws IOException {
    byte[] file = format.pack(LINES);
    Arrays.fill(file, file.length / 2, file.length / 2 + 8, (byte) 0xFF);
    InputStream in = new BufferedInputStream(format.reader(file));
    assertThatThrownBy(
            () -> {
              while (in.available() > 0) {
                assertThat(in.read(new byte[3000])).isPositive();
              }
            })
        .isInstanceOf(BitfoldException.class);
    BufferedReader lines = new BufferedReader(new InputStreamReader(format.reader(file), US_ASCII));
    assertThatThrownBy(
            () -> {
              while (lines.ready()) {
                assertThat(lines.readLine()).isNotNull();
              }
            })
        .isInstanceOf(BitfoldException.class);
  }

  @ParameterizedTest
  @EnumSource
  void aBufferedStreamFillsEachReadOfAWholeFile(Format format) throws IOException {
    InputStream in = new BufferedInputStream(format.reader(format.pack(LINES)));
    for (int i = 0; i < LINES.length / 777; i++) {
      assertThat(in.read(new byte[777])).isEqualTo(777);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "Z", mode = EnumSource.Mode.EXCLUDE)
  void aReaderReturnsAFlushedLineWithoutWaitingForMore(Format format) throws IOException {
    PipedInputStream pipe = new PipedInputStream();
    try (OutputStream out = format.writer(new PipedOutputStream(pipe))) {
      out.write("hello\n".getBytes(US_ASCII));
      out.flush();
      assertThat(
              new BufferedReader(new InputStreamReader(format.reader(pipe), US_ASCII)).readLine())
          .isEqualTo("hello");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTargetThatChangesTheArrayItIsGivenSpoilsNothing(Format format) throws IOException {
    byte[] content = new String(LINES, US_ASCII).repeat(4).getBytes(US_ASCII);
    ByteArrayOutputStream target =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            Arrays.fill(bytes, (byte) 0);
          }
        };
    try (InputStream in = format.reader(format.pack(content))) {
      in.transferTo(target);
    }
    assertThat(target.toByteArray()).isEqualTo(content);
  }

  @ParameterizedTest
  @EnumSource
  void theSourceIsClosedOnce(Format format) throws IOException {
    int[] closes = {0};
    InputStream in =
        format.reader(
            new ByteArrayInputStream(format.pack(LINES)) {
              @Override
              public void close() {
                closes[0]++;
              }
            });
    in.close();
    in.close();
    assertThat(closes).containsExactly(1);
    assertThatThrownBy(in::read).hasMessage("the stream is closed");
  }

  private static void assertEveryWrapperGives(byte[] good, Format format, byte[] file)
      throws IOException {
    Reading bytes =
        (in, out) -> {
          byte[] buffer = new byte[3000];
          for (int count; (count = in.read(buffer)) >= 0; ) {
            out.write(buffer, 0, count);
          }
        };
    Reading characters =
        (in, out) -> {
          BufferedReader reader = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
          char[] buffer = new char[3000];
          for (int count; (count = reader.read(buffer)) >= 0; ) {
            out.writeBytes(new String(buffer, 0, count).getBytes(ISO_8859_1));
          }
        };
    Reading channel =
        (in, out) -> {
          ReadableByteChannel source = Channels.newChannel(in);
          for (ByteBuffer buffer = ByteBuffer.allocate(30_000);
              source.read(buffer.clear()) >= 0; ) {
            out.write(buffer.array(), 0, buffer.position());
          }
        };
    for (Reading reading : List.of(bytes, characters, channel)) {
      for (InputStream in :
          List.of(format.reader(file), new BufferedInputStream(format.reader(file)))) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> reading.copy(in, out)).isInstanceOf(BitfoldException.class);
        assertThat(out.toByteArray()).hasSameSizeAs(good).isEqualTo(good);
      }
    }
  }

  private static Callable<Void> repeat(OutputStream out, String text, int times) {
    byte[] bytes = text.getBytes(US_ASCII);
    return () -> {
      for (int i = 1; i <= times; i++) {
        if (bytes.length == 1) {
          out.write(bytes[0]);
        } else {
          out.write(bytes);
        }
        if (i % 15_000 == 0) {
          out.flush();
        }
      }
      return null;
    };
  }

  private static int monitorsHeld() {
    return Arrays.stream(ManagementFactory.getThreadMXBean().dumpAllThreads(true, false))
        .filter(thread -> thread.getThreadName().equals(Thread.currentThread().getName()))
        .mapToInt(thread -> thread.getLockedMonitors().length)
        .sum();
  }
}
