package org.bitfold.huffman;

import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class HuffmanCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new HuffmanCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("6gIHwSpH8TxAADh4NgnH9nxxwAIiAACpzsxKdfaR6sysVGcbAAAAAADjvO7n9f58f/+R6sysVOcA");
  }
}
