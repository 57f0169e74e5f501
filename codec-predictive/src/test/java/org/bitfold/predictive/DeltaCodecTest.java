package org.bitfold.predictive;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class DeltaCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new DeltaCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "AWEBEO8C/gP9ARDvy/RBARDvAv4D/QEQ78D/WgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAKYQAQEBAQEBAQEB50EBEO8C/gP9ARDvzQ==");
  }
}
