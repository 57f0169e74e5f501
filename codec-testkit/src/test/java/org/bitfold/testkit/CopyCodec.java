package org.bitfold.testkit;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;

/** A correct codec, for the broken ones to differ from. */
public class CopyCodec implements Codec {
  @Override
  public String name() {
    return "test.copy";
  }

  @Override
  public String description() {
    return "copies";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.integer("size", 1, 9, 5, "unused"));
  }

  @Override
  public Encoder encoder(Options options) {
    return (block, payload) -> payload.write(block);
  }

  @Override
  public Decoder decoder() {
    return (payload, block) -> block.write(payload.readSlice(block.remaining()));
  }
}
