package org.bitfold;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;

/** Keeps one byte of each equal pair, and grows anything else. */
class HalvingCodec implements Codec {
  @Override
  public String name() {
    return "test.half";
  }

  @Override
  public String description() {
    return "halves doubled bytes";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("effort", 1, 9, 1, "unused").byLevel(1, 2, 3, 4, 5, 6, 7, 8, 9),
        Option.choice("mode", List.of("plain", "fancy"), "unused"));
  }

  @Override
  public Encoder encoder(Options options) {
    return (block, payload) -> {
      int step = 2;
      for (int i = block.position() + 1; i < block.limit(); i += 2) {
        step = block.array()[i] == block.array()[i - 1] ? step : 1;
      }
      for (int i = block.position(); i < block.limit(); i += step) {
        payload.writeByte(block.array()[i]);
      }
      payload.writeByte(step);
    };
  }

  @Override
  public Decoder decoder() {
    return (payload, block) -> {
      int step = payload.array()[payload.limit() - 1];
      while (block.remaining() > 0) {
        int value = payload.readByte();
        for (int i = 0; i < step && block.remaining() > 0; i++) {
          block.writeByte(value);
        }
      }
    };
  }
}
