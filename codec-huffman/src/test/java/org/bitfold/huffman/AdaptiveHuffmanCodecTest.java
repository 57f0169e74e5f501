package org.bitfold.huffman;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AdaptiveHuffmanCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new AdaptiveHuffmanCodec();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of(
        "hkZOhsaGJoZGToY0BIZGTnDwoJDc9OrVq1evXr169eqlqqqqqqoqGGc7+znOea5zn+e85zv/SHVmVqpzFg==");
  }

  @Tag("sweep")
  @Test
  void theLargestBlockOfOneByteOverflowsNothing() throws IOException {
    byte[] block = new byte[64 << 20];
    block[block.length - 1] = 1;
    byte[] packed =
        Bitfold.compress(
            block, Settings.defaults().withCodec("huffman-adaptive").withBlockSize(block.length));
    assertThat(packed.length).isBetween(block.length / 8, block.length / 8 + 200);
    assertThat(Arrays.mismatch(Bitfold.decompress(packed), block)).isEqualTo(-1);
  }
}
