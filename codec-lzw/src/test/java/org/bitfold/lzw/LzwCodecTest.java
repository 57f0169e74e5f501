package org.bitfold.lzw;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class LzwCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new LzwCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("EFoAAABhYuSEGROGDECBLEAcHFhwYQgQeiJKnEixosWLE0HAiCFjBo0aNm7gyKEwIEODJl0A");
  }
}
