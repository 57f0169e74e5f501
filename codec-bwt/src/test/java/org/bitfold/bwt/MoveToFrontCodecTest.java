package org.bitfold.bwt;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class MoveToFrontCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new MoveToFrontCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "YWJyAmQBZQEEBAIxJgIEBAIGAQYBBAQCJwZ6AAAAAAAAAAAAAAAAAAAAAAAAAAAA"
            + "AAAAAAAAAAAAAAAAAAAAAAAAATY3ODk6Ozw9Pj8KDQ8PAhEBEQEEBAI+");
  }
}
