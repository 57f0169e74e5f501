package org.bitfold.arithmetic;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class ArithmeticCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new ArithmeticCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("AmFwRPJKPoxiQ9QsT0sMOGCDuZsKySRoeC7v/Ksud9Xz1g==");
  }
}
