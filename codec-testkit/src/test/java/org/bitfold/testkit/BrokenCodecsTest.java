package org.bitfold.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;

/**
 * Each rule catches a codec that breaks it. {@link CopyCodecTest} shows that a sound one passes.
 */
class BrokenCodecsTest {
  private static final Encoder COPY = (block, payload) -> payload.write(block);

  @Test
  void anEmptyBlockThatIsReadFrom() {
    Codec codec =
        encoding(
            options ->
                (block, payload) -> {
                  payload.writeByte(block.readByte());
                  payload.write(block);
                });
    assertThatThrownBy(contract(codec)::edgeInputsRoundTrip)
        .hasMessageContainingAll("edge inputs", "Input of 0 bytes");
  }

  @Test
  void aByteThatIsMangledIsShownAlone() {
    Codec codec =
        encoding(
            options ->
                (block, payload) -> {
                  while (block.hasRemaining()) {
                    int value = block.readByte();
                    payload.writeByte(value == 0x9C ? 0 : value);
                  }
                });
    assertThatThrownBy(contract(codec)::randomInputsRoundTrip)
        .hasMessageContainingAll("random inputs", "Input of 1 bytes: [9c]");
  }

  @Test
  void anOptionThatFailsAtItsBound() {
    Codec codec = encoding(options -> options.integer("size") == 9 ? (block, payload) -> {} : COPY);
    assertThatThrownBy(contract(codec)::optionsWorkAtTheirBounds).hasMessageContaining("{size=9}");
  }

  @Test
  void anEncoderThatIgnoresItsOffset() {
    Codec codec =
        encoding(options -> (block, payload) -> payload.write(block.array(), 0, block.remaining()));
    assertThatThrownBy(contract(codec)::codersStayWithinTheirRanges)
        .hasMessageContaining("depends on where the block");
  }

  @Test
  void aDecoderThatWritesPastItsBlock() {
    Codec codec =
        decoding(
            () ->
                (payload, block) -> {
                  block.write(payload);
                  Arrays.fill(
                      block.reserve(0), block.position(), block.reserve(0).length, (byte) 0);
                });
    assertThatThrownBy(contract(codec)::codersStayWithinTheirRanges)
        .hasMessageContaining("outside its block");
  }

  @Test
  void anEncoderThatWorksInPlace() {
    Codec codec =
        encoding(
            options ->
                (block, payload) -> {
                  payload.write(block);
                  Arrays.fill(block.array(), (byte) 0);
                });
    assertThatThrownBy(contract(codec)::inputsAreLeftUnchanged)
        .hasMessageContaining("changed its block");
  }

  @Test
  void anEncoderThatWorksOnce() {
    Codec codec =
        encoding(
            options -> {
              AtomicBoolean used = new AtomicBoolean();
              return (block, payload) ->
                  payload.write(used.getAndSet(true) ? Source.of(new byte[0]) : block);
            });
    assertThatThrownBy(contract(codec)::codersCanBeReused).hasMessageContaining("can be reused");
  }

  @Test
  void aDecoderThatAFailureLeavesDirty() {
    Codec codec =
        decoding(
            () -> {
              AtomicBoolean busy = new AtomicBoolean();
              return (payload, block) -> {
                if (!busy.getAndSet(true)) {
                  block.write(payload.readSlice(block.remaining()));
                  busy.set(false);
                }
              };
            });
    assertThatThrownBy(contract(codec)::codersCanBeReusedAfterAFailure)
        .hasMessageContaining("after a failure");
  }

  @Test
  void encodersThatShareABuffer() {
    AtomicReference<Source> shared = new AtomicReference<>();
    CyclicBarrier all = new CyclicBarrier(4);
    Codec codec =
        encoding(
            options ->
                (block, payload) -> {
                  shared.set(block);
                  try {
                    all.await(20, TimeUnit.MILLISECONDS);
                  } catch (InterruptedException
                      | java.util.concurrent.BrokenBarrierException
                      | TimeoutException overlapped) {
                    // The barrier only makes the threads overlap.
                  }
                  payload.write(shared.get());
                });
    assertThatThrownBy(contract(codec)::codersAreIndependentAcrossThreads)
        .hasMessageContaining("different threads");
  }

  @Test
  void anEncoderThatAddsASerialNumber() {
    AtomicInteger serial = new AtomicInteger();
    Codec codec =
        encoding(
            options ->
                (block, payload) -> {
                  payload.write(block);
                  payload.writeInt(serial.incrementAndGet());
                });
    assertThatThrownBy(contract(codec)::encodingIsDeterministic)
        .hasMessageContaining("deterministic");
  }

  @Test
  void aDecoderThatTrustsItsPayload() {
    Codec codec =
        decoding(
            () ->
                (payload, block) ->
                    block.write(payload.array(), payload.position(), block.remaining()));
    assertThatThrownBy(contract(codec)::damagedPayloadsEndInATypedError)
        .hasMessageContainingAll("damaged payloads", "not CorruptDataException");
  }

  @Test
  void aDecoderThatNeverReturns() {
    Codec codec =
        decoding(
            () ->
                (payload, block) -> {
                  while (payload.remaining() < block.remaining()
                      && !Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                  }
                });
    assertThatThrownBy(contract(codec)::damagedPayloadsEndInATypedError)
        .hasMessageContaining("no result after");
  }

  @Test
  void aScannerThatFailsOnItsSecondBlock() {
    Codec codec =
        new CopyCodec() {
          @Override
          public Optional<BlockScanner> scanner(Options options) {
            return Optional.of(block -> block.streamOffset() > 0 ? null : () -> "the first block");
          }
        };
    assertThatThrownBy(contract(codec)::worksInTheContainer)
        .hasMessageContaining("block after block");
  }

  @Test
  void aCodecWithoutAServiceEntry() {
    assertThatThrownBy(contract(new CopyCodec() {})::isFoundByServiceLoader)
        .hasMessageContaining("@AutoService");
  }

  @Test
  void aFormatThatHasChanged() {
    Codec codec =
        decoding(
            () ->
                (payload, block) -> block.write(new byte[block.remaining()], 0, block.remaining()));
    assertThatThrownBy(contract(codec)::frozenPayloadsStillDecode)
        .hasMessageContaining("frozen payloads");
  }

  static Codec encoding(Function<Options, Encoder> encoders) {
    return new CopyCodec() {
      @Override
      public Encoder encoder(Options options) {
        return encoders.apply(options);
      }
    };
  }

  static Codec decoding(Supplier<Decoder> decoders) {
    return new CopyCodec() {
      @Override
      public Decoder decoder() {
        return decoders.get();
      }
    };
  }

  static CodecContract contract(Codec codec) {
    return new CopyCodecTest() {
      @Override
      protected Codec codec() {
        return codec;
      }

      @Override
      protected Duration patience() {
        return Duration.ofSeconds(2);
      }
    };
  }
}
