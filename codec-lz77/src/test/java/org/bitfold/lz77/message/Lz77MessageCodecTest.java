package org.bitfold.lz77.message;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class Lz77MessageCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new Lz77MessageCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("WEuzlGWjEwJXbr4DPnzGBWBCXc8Pwii+asAB");
  }
}
