package org.bitfold.mixing;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class MixingCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new MixingCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("AQgCAwQGBwgJCjIRlEXWMwXkP6UH0QI81pc21T53YtE7ETOHom/NpQ==");
  }
}
