package org.bitfold.deflate;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class DeflateCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new DeflateCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("S0wqSkxOTAFROgpIHEWFKiKBgoGhkbGJqZm5hSWyAXoA");
  }
}
