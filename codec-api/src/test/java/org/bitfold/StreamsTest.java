package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
@ExtendWith(NoWorkersRemain.class)
class StreamsTest {
  private final byte[] original = doubled(50_000, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSourceMayGiveOneByteAReadAndClaimNoneAvailable(int threads) throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(Bitfold.compress(original, smallBlocks())) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(new BitfoldInputStream(trickle, smallBlocks().withThreads(threads)).readAllBytes())
        .isEqualTo(original);
  }

  @Test
  void anEmptyStreamEndsAtOnceAndAnEmptyReadReturnsZero() throws IOException {
    InputStream in =
        new BitfoldInputStream(new ByteArrayInputStream(Bitfold.compress(new byte[0], "store")));
    assertThat(in.read(new byte[1], 0, 0)).isZero();
    assertThat(in.read()).isEqualTo(-1);
    assertThat(in.read(new byte[1])).isEqualTo(-1);
    assertThat(in.read(new byte[1], 0, 0)).isZero();
    in.close();
    in.close();
    assertThatThrownBy(in::read).hasMessageContaining("closed");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void whatIsFlushedCanBeReadAtTheOtherEndOfAPipe(int threads) throws IOException {
    Settings settings = smallBlocks().withThreads(threads);
    java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
    try (InputStream in =
        new BitfoldInputStream(Channels.newInputStream(pipe.source()), settings)) {
      try (OutputStream out =
          new BitfoldOutputStream(Channels.newOutputStream(pipe.sink()), settings)) {
        for (int length : new int[] {1, 5000, 1024, 7, 3000}) {
          out.write(original, 0, length);
          out.flush();
          out.flush();
          assertThat(in.readNBytes(length)).isEqualTo(Arrays.copyOf(original, length));
        }
      }
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @Test
  void finishLeavesTheSinkOpenAndCloseClosesItOnce() throws IOException {
    AtomicInteger closes = new AtomicInteger();
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            closes.incrementAndGet();
          }
        };
    BitfoldOutputStream out = new BitfoldOutputStream(sink, smallBlocks());
    out.write(original);
    out.finish();
    assertThat(closes).hasValue(0);
    assertThatThrownBy(() -> out.write(1)).hasMessageContaining("finished");
    out.close();
    out.close();
    assertThat(closes).hasValue(1);
    assertThat(sink.toByteArray()).isEqualTo(Bitfold.compress(original, smallBlocks()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSinkThatFailsOnceSurfacesAndGetsNoTrailer(int threads) throws IOException {
    int size = Bitfold.compress(original, smallBlocks()).length;
    for (int failAt : new int[] {0, 20, 700, size / 2, size - 40, size - 1}) {
      IOException failure = new IOException("disk full");
      ByteArrayOutputStream kept = new ByteArrayOutputStream();
      OutputStream sink =
          new FilterOutputStream(kept) {
            private int count;

            @Override
            public void write(int value) throws IOException {
              if (count++ == failAt) {
                throw failure;
              }
              super.write(value);
            }
          };
      assertThatThrownBy(
              () -> {
                try (OutputStream out =
                    new BitfoldOutputStream(sink, smallBlocks().withThreads(threads))) {
                  out.write(original);
                }
              })
          .isSameAs(failure);
      assertThat(kept.size()).isEqualTo(failAt);
    }
  }

  @Test
  void anAbortedStreamNeverLooksWhole() throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (BitfoldOutputStream out = new BitfoldOutputStream(sink, smallBlocks())) {
      out.write(original);
      out.abort();
    }
    assertThatThrownBy(() -> Bitfold.decompress(sink.toByteArray(), smallBlocks()))
        .isInstanceOf(TruncatedException.class);
  }

  @Test
  void anUnclosedStreamHasOnlyDaemonThreadsAndNoMoreThanMemoryAllows() throws IOException {
    try (OutputStream out =
        new BitfoldOutputStream(
            OutputStream.nullOutputStream(),
            smallBlocks().withThreads(64).withMemoryLimit(32 << 10))) {
      out.write(original);
      assertThat(Thread.getAllStackTraces().keySet())
          .filteredOn(thread -> thread.getName().startsWith("bitfold"))
          .hasSizeBetween(2, 8)
          .allMatch(Thread::isDaemon);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void concatenatedStreamsAreOneAndTrailingGarbageIsAnError(int threads) throws IOException {
    Settings settings = smallBlocks().withThreads(threads);
    byte[] second = doubled(3 << 20, 2);
    byte[] packed =
        join(
            List.of(
                Bitfold.compress(original, settings),
                Bitfold.compress(new byte[0], settings),
                Bitfold.compress(second, settings.withBlockSize(1 << 20))));
    assertThat(Bitfold.decompress(packed, settings)).isEqualTo(join(List.of(original, second)));
    assertThatThrownBy(() -> Bitfold.decompress(join(List.of(packed, new byte[] {1})), settings))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("trailing garbage");
  }
}
