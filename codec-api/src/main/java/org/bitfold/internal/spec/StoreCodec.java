package org.bitfold.internal.spec;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;

/** Copies its input. The container falls back on it, so every registry has it. */
public final class StoreCodec implements Codec {
  public static final String NAME = "store";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "No compression: only the container's checksums and index";
  }

  @Override
  public Encoder encoder(Options options) {
    return (block, payload) -> payload.write(block);
  }

  @Override
  public Decoder decoder() {
    return (payload, block) -> {
      if (payload.remaining() != block.remaining()) {
        throw new CorruptDataException(
            "expected " + block.remaining() + " stored bytes, found " + payload.remaining());
      }
      block.write(payload);
    };
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return 0;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return 0;
  }
}
