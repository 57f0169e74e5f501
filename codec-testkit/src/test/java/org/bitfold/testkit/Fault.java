package org.bitfold.testkit;

import static org.bitfold.testkit.BrokenCodecsTest.decoding;
import static org.bitfold.testkit.BrokenCodecsTest.encoding;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;

/** Mistakes that authors make, each in a codec that has no other. */
enum Fault {
  BAD_NAME,
  THROWS_IN_ENCODER,
  NULL_DECODER,
  READS_THE_EMPTY_BLOCK,
  DECODES_ONE_TOO_FEW,
  DECODES_ONE_TOO_MANY,
  FORGETS_FINISH,
  EXTENDS_THE_SIGN,
  CHANGES_ITS_INPUT,
  SHARES_STATE_WITH_ITS_DECODER,
  SHARES_STATE_AMONG_ENCODERS,
  KEEPS_STATE_BETWEEN_BLOCKS,
  INDEXES_FROM_ZERO,
  TRUSTS_ITS_PAYLOAD;

  @SuppressWarnings("NullAway") // One fault is a null.
  Codec codec() {
    AtomicInteger shared = new AtomicInteger();
    AtomicInteger sharedByDecoders = new AtomicInteger();
    return switch (this) {
      case BAD_NAME ->
          new CopyCodec() {
            @Override
            public String name() {
              return "My Codec";
            }
          };
      case THROWS_IN_ENCODER ->
          encoding(options -> deltaEncoder(new AtomicInteger(options.integer("sise"))));
      case NULL_DECODER -> decoding(() -> null);
      case READS_THE_EMPTY_BLOCK ->
          encoding(
              options ->
                  (block, payload) -> {
                    payload.writeByte(block.array()[block.position()]);
                    block.skip(1);
                    payload.write(block);
                  });
      case DECODES_ONE_TOO_FEW ->
          decoding(
              () ->
                  (payload, block) -> {
                    while (block.remaining() > 1) {
                      block.writeByte(payload.readByte());
                    }
                  });
      case DECODES_ONE_TOO_MANY ->
          decoding(
              () ->
                  (payload, block) -> {
                    block.write(payload);
                    block.writeByte(0);
                  });
      case FORGETS_FINISH ->
          encoding(
              options ->
                  (block, payload) -> {
                    BitWriter bits = new BitWriter(payload);
                    while (block.hasRemaining()) {
                      bits.write(block.readByte(), 8);
                    }
                  });
      case EXTENDS_THE_SIGN ->
          encoding(
              options ->
                  (block, payload) -> {
                    byte[] codes = SeededInputs.fill(256, value -> value);
                    for (int i = block.position(); i < block.limit(); i++) {
                      payload.writeByte(codes[block.array()[i]]);
                    }
                  });
      case CHANGES_ITS_INPUT ->
          encoding(
              options ->
                  (block, payload) -> {
                    payload.write(block);
                    Arrays.fill(block.array(), block.position(), block.limit(), (byte) 0);
                  });
      case SHARES_STATE_WITH_ITS_DECODER -> delta(() -> shared, () -> shared);
      case SHARES_STATE_AMONG_ENCODERS -> delta(() -> shared, () -> sharedByDecoders);
      case KEEPS_STATE_BETWEEN_BLOCKS -> delta(AtomicInteger::new, AtomicInteger::new);
      case INDEXES_FROM_ZERO ->
          encoding(
              options -> (block, payload) -> payload.write(block.array(), 0, block.remaining()));
      case TRUSTS_ITS_PAYLOAD ->
          decoding(
              () ->
                  (payload, block) ->
                      block.write(payload.array(), payload.position(), block.remaining()));
    };
  }

  /** Codes differences. Neither coder resets its previous byte, wherever that is kept. */
  private static Codec delta(Supplier<AtomicInteger> ofEncoder, Supplier<AtomicInteger> ofDecoder) {
    return new CopyCodec() {
      @Override
      public Encoder encoder(Options options) {
        return deltaEncoder(ofEncoder.get());
      }

      @Override
      public Decoder decoder() {
        AtomicInteger previous = ofDecoder.get();
        return (payload, block) -> {
          while (block.remaining() > 0) {
            block.writeByte(previous.addAndGet(payload.readByte()));
          }
        };
      }
    };
  }

  private static Encoder deltaEncoder(AtomicInteger previous) {
    return (block, payload) -> {
      while (block.hasRemaining()) {
        int value = block.readByte();
        payload.writeByte(value - previous.getAndSet(value));
      }
    };
  }
}
