package org.bitfold.lz77.range;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class Lz77RangeCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new Lz77RangeCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("MJj67pC/EWAK7X9asRlzpx5MII1qeejpL9bsuYqg5d+O");
  }
}
