package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.smallBlocks;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
class AvailableTest {
  private final byte[] original = doubled(400_000, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aLoopOnItReadsEveryBlockOfEveryStream(int threads) throws IOException {
    byte[] full = Bitfold.compress(original, smallBlocks());
    byte[] empty = Bitfold.compress(new byte[0], smallBlocks());
    try (InputStream in = open(join(List.of(empty, full, empty, empty, full, empty)), threads)) {
      assertThat(readAvailable(in)).isEqualTo(join(List.of(original, original)));
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void itIsZeroAndDoesNotBlockWhileAPipeIsQuiet(int threads) throws IOException {
    PipedInputStream pipe = new PipedInputStream(1 << 16);
    try (InputStream in = new BitfoldInputStream(pipe, smallBlocks().withThreads(threads));
        OutputStream out = new BitfoldOutputStream(new PipedOutputStream(pipe), smallBlocks())) {
      assertThat(in.available()).isZero();
      for (int length : new int[] {1, 5000, 1024, 20_000}) {
        out.write(original, 0, length);
        out.flush();
        assertThat(readAvailable(in)).isEqualTo(Arrays.copyOf(original, length));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aLoopOnItMeetsDamage(int threads) throws IOException {
    byte[] packed = Bitfold.compress(Arrays.copyOf(original, 5000), smallBlocks());
    for (int at = 0; at < packed.length; at += 7) {
      byte[] flipped = packed.clone();
      flipped[at] ^= 1;
      try (InputStream in = open(flipped, threads)) {
        assertThatThrownBy(() -> readAvailable(in), "flip at %d", at)
            .isInstanceOf(BitfoldException.class);
      }
    }
    try (InputStream in = open(Arrays.copyOf(packed, 1500), threads)) {
      assertThatThrownBy(() -> readAvailable(in)).isInstanceOf(TruncatedException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSourceThatCannotTellWhatIsAvailableIsStillRead(int threads) throws IOException {
    InputStream source =
        new ByteArrayInputStream(Bitfold.compress(original, smallBlocks())) {
          @Override
          public synchronized int available() {
            throw new UnsupportedOperationException();
          }
        };
    try (InputStream in =
        new BufferedInputStream(
            new BitfoldInputStream(source, smallBlocks().withThreads(threads)))) {
      assertThat(in.readAllBytes()).isEqualTo(original);
    }
  }

  private static InputStream open(byte[] packed, int threads) {
    return new BitfoldInputStream(
        new ByteArrayInputStream(packed), smallBlocks().withThreads(threads));
  }

  private static byte[] readAvailable(InputStream in) throws IOException {
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    for (int count = in.available(); count > 0; count = in.available()) {
      byte[] bytes = in.readNBytes(count);
      assertThat(bytes).hasSize(count);
      read.write(bytes);
    }
    return read.toByteArray();
  }
}
