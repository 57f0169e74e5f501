package org.bitfold.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class RecordsCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new RecordsCodec();
  }

  @Override
  protected List<byte[]> extraInputs() {
    List<byte[]> inputs = new ArrayList<>();
    for (int syntax = 1; syntax < OddTexts.SYNTAXES; syntax++) {
      inputs.add(OddTexts.generate(new Random(syntax), syntax, 60, 0.01));
    }
    byte[] table = OddTexts.generate(new Random(0), 0, 40, 0.01);
    inputs.add(new String(table, ISO_8859_1).getBytes(UTF_16LE));
    return inputs;
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("AAAAAAAAAAAAAFocAwFwYWJyYWNhZGFicmEsICEgeiAwMTIzNDU2Nzg5LgzZP7oFFgwUASABAg==");
  }
}
