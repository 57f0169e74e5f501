package org.bitfold.bwt;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class BurrowsWheelerCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new BurrowsWheelerCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "LnosOSFhYWEgMDEyMzQ1Njc4cnJyZGRkICBycnJjY2NhYWFhYWFhYWFhYWFiYmJi"
            + "YmJ6enp6enp6enp6enp6enp6enp6enp6enp6enp6enp6enp6enp6enogGQ==");
  }
}
