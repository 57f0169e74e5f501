package org.bitfold.bwt;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class BwtCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new BwtCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("GS5ACa9lXrd8Mb/NLea+DBRpHV876l62tyjKMWTfbQ==");
  }
}
