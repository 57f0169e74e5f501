package org.bitfold.lz77.range;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/**
 * LZ77 on the range coder, the family of xz. The tokens are literals and matches, as in {@code
 * lz77}. But each part of a token has probabilities that depend on what came just before, and that
 * learn as the block goes on. So an expected token costs a fraction of a bit.
 *
 * <p>{@link TokenCoder} holds the models, and {@link PathFinder} chooses the tokens.
 */
@AutoService(Codec.class)
public final class Lz77RangeCodec implements Codec, Explainable {
  @Override
  public String name() {
    return "lz77-range";
  }

  @Override
  public String description() {
    return "Matches parsed by cost, then context models on the range coder";
  }

  @Override
  public Encoder encoder(Options options) {
    return new PathFinder();
  }

  @Override
  public Decoder decoder() {
    return new TokenReader();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return PathFinder.memory(blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return TokenCoder.MEMORY;
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return TokenExplanation.of(example.bytes());
  }
}
