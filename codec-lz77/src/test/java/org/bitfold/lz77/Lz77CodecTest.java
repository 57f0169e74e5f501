package org.bitfold.lz77;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class Lz77CodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new Lz77Codec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("HAMBcGFicmFjYWRhYnJhLCAhIHogMDEyMzQ1Njc4OS4M2T+6BRYMFAEgAQI=");
  }
}
