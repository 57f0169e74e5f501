package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.MARKER;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.smallBlocks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bitfold.internal.format.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams inside other programs: under a logger, in a protocol, and in an object store. */
@Timeout(30)
class EmbeddingTest {
  private final byte[] original = doubled(20_000, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFlushThatEndsNoBlockWritesWholeBlocksAndChangesNoByte(int threads) throws IOException {
    Settings settings = smallBlocks().withThreads(threads).withFlushEndsBlock(false);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new BitfoldOutputStream(file, settings)) {
      for (int at = 0; at < original.length; at += 100) {
        out.write(original, at, 100);
        out.flush();
      }
      int wholeBlocks = original.length - original.length % settings.blockSize();
      InputStream soFar =
          new BitfoldInputStream(new ByteArrayInputStream(file.toByteArray()), settings);
      assertThat(soFar.readNBytes(wholeBlocks)).isEqualTo(Arrays.copyOf(original, wholeBlocks));
    }

    assertThat(file.toByteArray()).isEqualTo(Bitfold.compress(original, smallBlocks()));
  }

  @Test
  void oneStreamIsReadAndTheSourceStandsJustAfterIt() throws IOException {
    Settings settings = smallBlocks();
    byte[] escaped = join(Collections.nCopies(700, MARKER));
    for (byte[] content : List.of(new byte[0], new byte[1], original, escaped)) {
      byte[] packed = Bitfold.compress(content, settings);
      for (byte[] after : List.of(new byte[0], new byte[99], packed, original)) {
        InputStream source =
            new ByteArrayInputStream(join(List.of(packed, after))) {
              @Override
              public void close() {
                throw new AssertionError("the source belongs to the protocol");
              }
            };
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        try (InputStream in = BitfoldInputStream.ofOneStream(source, settings)) {
          while (in.available() > 0) {
            read.write(in.readNBytes(500));
          }
          assertThat(in.read()).isEqualTo(-1);
        }

        assertThat(read.toByteArray()).isEqualTo(content);
        assertThat(source.readAllBytes()).isEqualTo(after);
      }
    }
  }

  @Test
  void oneStreamIsReadOnTheCallersThreadAlone() throws IOException {
    Set<Thread> readers = ConcurrentHashMap.newKeySet();
    InputStream source =
        new ByteArrayInputStream(Bitfold.compress(original, smallBlocks())) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            readers.add(Thread.currentThread());
            return super.read(target, offset, length);
          }
        };

    BitfoldInputStream.ofOneStream(source, smallBlocks().withThreads(3)).readAllBytes();

    assertThat(readers).containsExactly(Thread.currentThread());
  }

  @Test
  void oneStreamThatIsCutIsStillAnError() throws IOException {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    InputStream cut = new ByteArrayInputStream(packed, 0, packed.length - 1);

    assertThatThrownBy(BitfoldInputStream.ofOneStream(cut, smallBlocks())::readAllBytes)
        .isInstanceOf(TruncatedException.class);
  }

  @Test
  void aChannelIsListedRecoveredAndOpenedFromAnyPosition() throws IOException {
    SeekableByteChannel file = new InMemory(Bitfold.compress(original, smallBlocks())).position(77);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    assertThat(Bitfold.list(file).originalSize()).isEqualTo(original.length);
    assertThat(Bitfold.recover(file, Channels.newChannel(saved), smallBlocks()).losses()).isEmpty();
    assertThat(saved.toByteArray()).isEqualTo(original);
    assertThat(file.isOpen()).isTrue();
    try (InputStream in =
        Channels.newInputStream(Bitfold.open(file, smallBlocks()).position(9000))) {
      assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(original, 9000, original.length));
    }
    assertThat(file.isOpen()).isFalse();
  }

  @Test
  void aChannelThatCannotBeOpenedCanStillBeRecovered() throws IOException {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    SeekableByteChannel cut = new InMemory(Arrays.copyOf(packed, packed.length - 9));

    assertThatThrownBy(() -> Bitfold.open(cut)).isInstanceOf(TruncatedException.class);
    assertThat(cut.isOpen()).isTrue();
    assertThatThrownBy(() -> Bitfold.recover(cut, cut, smallBlocks()))
        .hasMessageContaining("same channel");
    assertThat(
            Bitfold.recover(
                    cut, Channels.newChannel(OutputStream.nullOutputStream()), smallBlocks())
                .recoveredBytes())
        .isEqualTo(original.length);
  }

  @Test
  void errorsNameNoFlagOfTheCommandLine() throws IOException {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    List<ThrowingCallable> failures =
        List.of(
            () -> Bitfold.decompress(packed),
            () -> Bitfold.decompress(packed, smallBlocks().withMaxOutput(1)),
            () -> Bitfold.decompress(new byte[] {0x1F, (byte) 0x8B, 8, 0}),
            () -> Bitfold.compress(original, "other.codec"),
            () -> {
              throw Limits.heap(new OutOfMemoryError());
            });

    assertThat(failures)
        .allSatisfy(
            failure ->
                assertThatThrownBy(failure)
                    .message()
                    .doesNotContainPattern(" -[-A-Z]|JAVA_OPTS|BITFOLD_|bitfold "));
  }

  /** Gives a few bytes a read, as a network may. */
  private static final class InMemory implements SeekableByteChannel {
    private final byte[] bytes;
    private int position;
    private boolean open = true;

    InMemory(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read(ByteBuffer target) {
      if (position >= bytes.length) {
        return -1;
      }
      int count = Math.min(3, Math.min(target.remaining(), bytes.length - position));
      target.put(bytes, position, count);
      position += count;
      return count;
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
      position = (int) newPosition;
      return this;
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public int write(ByteBuffer source) {
      throw new AssertionError("the file is only to be read");
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new AssertionError("the file is only to be read");
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() {
      open = false;
    }
  }
}
