package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.bitfold.TestData.assertNoWorkersRemain;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Interrupts, errors and idle times do the same with worker threads as without. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ExtendWith(NoWorkersRemain.class)
class ThreadsTest {
  private final byte[] original = doubled(50_000, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptedThreadFinishesItsWorkAndKeepsTheFlag(int threads) throws IOException {
    Settings settings = smallBlocks().withThreads(threads);
    byte[] packed = Bitfold.compress(original, settings);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new BitfoldOutputStream(sink, settings)) {
      out.write(original, 0, 10_000);
      Thread.currentThread().interrupt();
      out.write(original, 10_000, 40_000);
    }
    assertThat(sink.toByteArray()).isEqualTo(packed);
    assertThat(Bitfold.compress(original, settings)).isEqualTo(packed);
    assertThat(Bitfold.decompress(packed, settings)).isEqualTo(original);
    assertThat(new BitfoldInputStream(new ByteArrayInputStream(packed), settings).readAllBytes())
        .isEqualTo(original);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptEndsAReadThatWaitsForAPipe(int threads) throws IOException {
    Settings settings = smallBlocks().withThreads(threads);
    PipedInputStream pipe = new PipedInputStream(1 << 16);
    try (OutputStream halfOfAStream = new PipedOutputStream(pipe);
        InputStream in = new BitfoldInputStream(pipe, settings)) {
      halfOfAStream.write(Bitfold.compress(original, settings), 0, 10_000);
      Thread.currentThread().interrupt();
      assertThatThrownBy(in::readAllBytes).isInstanceOf(InterruptedIOException.class);
    }
  }

  @Test
  void aPipeStillWorksAfterTheWorkersHaveEndedFromIdleness() throws Exception {
    PipedInputStream pipe = new PipedInputStream(1 << 16);
    try (InputStream in = new BitfoldInputStream(pipe, smallBlocks().withThreads(3));
        OutputStream out = new BitfoldOutputStream(new PipedOutputStream(pipe), smallBlocks())) {
      for (int round = 0; round < 2; round++) {
        for (Thread worker : threadsNamed("bitfold-worker")) {
          worker.join();
        }
        out.write(original, 0, 20_000);
        out.flush();
        assertThat(in.readNBytes(20_000)).isEqualTo(Arrays.copyOf(original, 20_000));
        assertThat(threadsNamed("bitfold-reader")).hasSize(1);
      }
    }
  }

  @Test
  void theThreadsOfAStreamThatIsDroppedUnclosedEnd() throws Exception {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    InputStream[] held = {
      new BitfoldInputStream(new ByteArrayInputStream(packed), smallBlocks().withThreads(3))
    };
    assertThat(held[0].readNBytes(5000)).hasSize(5000);
    assertThat(threadsNamed("bitfold-reader")).hasSize(1);
    held[0] = null;
    System.gc();
    assertNoWorkersRemain();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anErrorOfTheSourceReachesTheCallerAndEveryLaterRead(int threads) throws IOException {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    for (Error error : List.of(new OutOfMemoryError(), new LinkageError(), new AssertionError())) {
      InputStream source =
          new ByteArrayInputStream(packed) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
              if (pos > 10_000) {
                throw error;
              }
              return super.read(target, offset, Math.min(length, 100));
            }
          };
      try (InputStream in = new BitfoldInputStream(source, smallBlocks().withThreads(threads))) {
        Throwable first = catchThrowable(in::readAllBytes);
        assertThat(first instanceof LimitExceededException ? first.getCause() : first)
            .isSameAs(error);
        assertThatThrownBy(in::read).cause().isSameAs(error);
      }
    }
  }

  private static List<Thread> threadsNamed(String name) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals(name))
        .toList();
  }
}
