package org.bitfold.shannonfano;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class ShannonFanoCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new ShannonFanoCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "6gIHwUhH8XkaGhoOnk2SY32+OGABIgAA6cnKnZ7slZ6s3OnJVgAAAAAA9Txe7/PzvX7/Sk9W7vTkAQ==");
  }
}
