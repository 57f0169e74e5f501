package org.bitfold.shannonfano;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class ShannonCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new ShannonCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "6gIHwUpH8TwAABw8m4Rje+4DFgAoAAAyV1SSubJB5opKMlcmAAAAAAAAAAAAAIR8oVgqV6q1eiPIXFFJ5soB");
  }
}
