package org.bitfold.huffman;

import com.google.auto.service.AutoService;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/** Huffman coding in one pass, with an {@link AdaptiveCode} in place of a stored table. */
@AutoService(Codec.class)
public final class AdaptiveHuffmanCodec implements Codec, Explainable {
  private static final int MEMORY = 32 << 10;

  @Override
  public String name() {
    return "huffman-adaptive";
  }

  @Override
  public String description() {
    return "Huffman codes learned in one pass, with no table in the file";
  }

  @Override
  public Encoder encoder(Options options) {
    return new AdaptiveCode()::encode;
  }

  @Override
  public Decoder decoder() {
    return new AdaptiveCode()::decode;
  }

  @Override
  public List<Section> explain(Example example, Options options) {
    return new AdaptiveExplanation(example.bytes()).sections();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return MEMORY;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return MEMORY;
  }
}
