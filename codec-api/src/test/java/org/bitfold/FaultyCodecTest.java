package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.assertNoWorkersRemain;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.smallBlocks;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.spy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultyCodecTest {
  private final byte[] original = doubled(20_000, 1);
  private final Codec codec = spy(new HalvingCodec());

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anEncoderThatThrowsIsNamed(int threads) throws InterruptedException {
    Encoder throwing =
        (block, payload) -> {
          throw new StackOverflowError();
        };
    doReturn(throwing).when(codec).encoder(any());
    assertThatThrownBy(() -> Bitfold.compress(original, settings(threads)))
        .isInstanceOf(CodecFailureException.class)
        .hasMessageContaining("test.half");
    assertNoWorkersRemain();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFaultyDecoderIsNamedWhenReadingAndBeforeWriting(int threads) throws Exception {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    Map<String, Decoder> faults =
        Map.of(
            "IllegalStateException",
                (payload, block) -> {
                  throw new IllegalStateException();
                },
            "wrong bytes", (payload, block) -> block.write(new byte[1024], 0, block.remaining()),
            "returned 1 bytes, expected 1024", (payload, block) -> block.writeByte(0),
            "too long", (payload, block) -> block.write(new byte[2000], 0, 2000));
    for (Map.Entry<String, Decoder> fault : faults.entrySet()) {
      // A worker of the last round that still calls the mock would spoil the stubbing.
      assertNoWorkersRemain();
      doReturn(fault.getValue()).when(codec).decoder();
      assertThatThrownBy(() -> Bitfold.decompress(packed, settings(threads)))
          .isInstanceOf(BitfoldException.class)
          .hasMessageContainingAll("test.half", fault.getKey());
      assertThatThrownBy(() -> Bitfold.compress(original, settings(threads)))
          .isInstanceOf(CodecFailureException.class)
          .hasMessageContaining("test.half");
    }
    assertNoWorkersRemain();
  }

  @Test
  void anEncoderThatNeverStopsWritingHasItsBlockStored() throws IOException {
    Encoder endless =
        (block, payload) -> {
          while (true) {
            payload.writeByte(0);
          }
        };
    doReturn(endless).when(codec).encoder(any());
    assertThat(Bitfold.decompress(Bitfold.compress(original, settings(1)))).isEqualTo(original);
  }

  @Test
  void anEncoderThatChangesItsBlockIsNamed() {
    Encoder meddling = (block, payload) -> block.array()[block.position()]++;
    doReturn(meddling).when(codec).encoder(any());
    assertThatThrownBy(() -> Bitfold.compress(original, settings(1)))
        .hasMessageContainingAll("test.half", "changed its input");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCodecThatCarriesStateBetweenBlocksFailsBeforeItsFileIsWritten(int threads) {
    Settings settings = settings(threads).withRegistry(Registry.of(new CountingCodec(true)));
    assertThatThrownBy(() -> Bitfold.compress(original, settings))
        .isInstanceOf(CodecFailureException.class)
        .hasMessageContaining("test.half");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void whatNewDecodersVerifiedIsReadEvenIfUseSpoilsThem(int threads) throws IOException {
    Settings settings = settings(threads).withRegistry(Registry.of(new CountingCodec(false)));
    assertThat(Bitfold.decompress(Bitfold.compress(original, settings), settings))
        .isEqualTo(original);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFullHeapInACodecReachesTheCaller(int threads) throws Exception {
    byte[] packed = Bitfold.compress(original, smallBlocks());
    Error full = new OutOfMemoryError("Java heap space");
    doThrow(full).when(codec).encoder(any());
    doThrow(full).when(codec).decoder();
    assertThatThrownBy(() -> Bitfold.compress(original, settings(threads)))
        .isInstanceOf(LimitExceededException.class)
        .hasRootCause(full);
    assertThatThrownBy(() -> Bitfold.decompress(packed, settings(threads)))
        .isInstanceOf(LimitExceededException.class)
        .hasRootCause(full);
    assertNoWorkersRemain();
  }

  /** Its decoder adds the number of blocks that it has seen to each block's first byte. */
  private static final class CountingCodec extends HalvingCodec {
    private final boolean encoderCountsToo;

    CountingCodec(boolean encoderCountsToo) {
      this.encoderCountsToo = encoderCountsToo;
    }

    @Override
    public Encoder encoder(Options options) {
      AtomicInteger blocks = new AtomicInteger();
      return (block, payload) -> {
        super.encoder(options).encode(block, payload);
        Source written = payload.written();
        written.array()[written.position()] -=
            (byte) (encoderCountsToo ? blocks.getAndIncrement() : 0);
      };
    }

    @Override
    public Decoder decoder() {
      AtomicInteger blocks = new AtomicInteger();
      return (payload, block) -> {
        byte[] copy = Arrays.copyOfRange(payload.array(), payload.position(), payload.limit());
        copy[0] += (byte) blocks.getAndIncrement();
        super.decoder().decode(Source.of(copy, 0, copy.length), block);
      };
    }
  }

  private Settings settings(int threads) {
    return smallBlocks().withRegistry(Registry.of(codec)).withThreads(threads);
  }
}
