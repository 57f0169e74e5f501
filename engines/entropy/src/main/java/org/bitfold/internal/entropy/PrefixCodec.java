package org.bitfold.internal.entropy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;

/** The base of the codecs that share the prefix coder, and differ only in their code lengths. */
public abstract class PrefixCodec implements Codec, Measurable, Explainable {
  /** A length that no code of 256 symbols reaches. */
  protected static final int NO_CAP = 256;

  protected PrefixCodec() {}

  /** Returns a new builder of codes for this many counts, which one thread may use many times. */
  protected abstract CodeLengths codeLengths(int alphabetSize);

  /** Builds the code for 256 counts, of which at least one is not 0. */
  protected abstract TextbookCode textbook(long[] counts, IntFunction<String> label);

  /** Returns a sentence or two on how the code is built, with which an explanation opens. */
  protected abstract String idea();

  /** Returns what {@code analyze} shows of this codec beside its rate. */
  protected List<Section> details(long[] counts) {
    return List.of();
  }

  @Override
  public final List<Section> explain(Example example, Options options) {
    long[] counts = example.counts();
    return new PrefixExplanation(example, textbook(counts, example::label))
        .sections(idea(), codeLengths(counts.length).of(counts, CanonicalCode.MAX_LENGTH));
  }

  @Override
  public final Meter meter() {
    return new Meter() {
      private final Histogram histogram = new Histogram();
      private final int[] piece = new int[CanonicalCode.SYMBOLS];
      private final long[] counts = new long[CanonicalCode.SYMBOLS];

      @Override
      public void update(Source bytes) {
        histogram.count(bytes.array(), bytes.position(), bytes.limit(), piece);
        Arrays.setAll(counts, symbol -> counts[symbol] + piece[symbol]);
      }

      @Override
      public double bits() {
        int[] lengths = codeLengths(counts.length).of(counts, NO_CAP);
        return IntStream.range(0, counts.length)
            .mapToDouble(symbol -> (double) counts[symbol] * lengths[symbol])
            .sum();
      }

      @Override
      public List<Section> details() {
        return Arrays.stream(counts).sum() == 0 ? List.of() : PrefixCodec.this.details(counts);
      }
    };
  }

  @Override
  public final Encoder encoder(Options options) {
    return new PrefixEncoder(codeLengths(CanonicalCode.SYMBOLS))::encode;
  }

  @Override
  public final Decoder decoder() {
    return new PrefixDecoder();
  }

  @Override
  public final long encoderMemory(Options options, int blockSize) {
    return PrefixEncoder.MEMORY;
  }

  @Override
  public final long decoderMemory(int blockSize) {
    return PrefixEncoder.MEMORY;
  }
}
