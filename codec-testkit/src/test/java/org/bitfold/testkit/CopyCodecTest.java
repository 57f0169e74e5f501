package org.bitfold.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Base64;
import java.util.List;
import org.bitfold.codec.Codec;

class CopyCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new CopyCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(Base64.getEncoder().encodeToString(SeededInputs.FROZEN_TEXT.getBytes(US_ASCII)));
  }
}
