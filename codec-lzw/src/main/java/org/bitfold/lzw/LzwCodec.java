package org.bitfold.lzw;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;

/** Lempel-Ziv-Welch: codes for phrases, from a dictionary that both sides build as they go. */
@AutoService(Codec.class)
public final class LzwCodec implements Codec, Measurable, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
              "bits",
              CodeWidths.MIN_BITS,
              CodeWidths.MAX_BITS,
              16,
              "the dictionary holds 2^bits entries"),
          Option.choice(
              "reset",
              List.of("adaptive", "full", "never"),
              "start afresh when the ratio falls, when the dictionary fills, or never"),
          Option.choice(
              "width", List.of("variable", "fixed"), "whether codes grow with the dictionary"));

  @Override
  public String name() {
    return "lzw";
  }

  @Override
  public String description() {
    return "Lempel-Ziv-Welch: a dictionary of phrases, learned on both sides";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Encoder encoder(Options options) {
    return new LzwEncoder(widths(options), reset(options), (codes, count, index) -> {});
  }

  @Override
  public Meter meter() {
    return new LzwMeter();
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    byte[] bytes = example.bytes();
    LzwExplanation explanation = new LzwExplanation(bytes, widths(options));
    new LzwEncoder(widths(options), reset(options), explanation)
        .encode(Source.of(bytes), Sink.growing());
    return explanation.sections();
  }

  @Override
  public Decoder decoder() {
    return new LzwDecoder();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return LzwEncoder.memory(widths(options), blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return LzwDecoder.memory(blockSize);
  }

  private static CodeWidths widths(Options options) {
    return new CodeWidths(options.integer("bits"), options.choice("width").equals("fixed"));
  }

  private static ResetPolicy.Kind reset(Options options) {
    return ResetPolicy.Kind.valueOf(options.choice("reset").toUpperCase(Locale.ROOT));
  }
}
