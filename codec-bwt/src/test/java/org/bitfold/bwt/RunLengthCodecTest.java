package org.bitfold.bwt;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class RunLengthCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new RunLengthCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("YWJyYWNhZGFicmEsIGFicmFjYWRhYnJhISB6enp6JCAwMTIzNDU2Nzg5IGFicmFjYWRhYnJhLg==");
  }
}
