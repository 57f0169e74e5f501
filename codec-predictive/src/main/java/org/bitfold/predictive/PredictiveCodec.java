package org.bitfold.predictive;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.layout.LayoutHint;
import org.bitfold.predictive.layout.LayoutScanner;
import org.bitfold.predictive.layout.RawScanners;
import org.bitfold.predictive.predict.FixedPredictor;
import org.jspecify.annotations.Nullable;

/** Predicts each sample from its neighbours, and codes the errors. */
@AutoService(Codec.class)
public final class PredictiveCodec implements Codec, Measurable, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.choice(
              "predictor",
              List.of("auto", "left", "up", "average", "paeth", "median"),
              "auto fits weights to the data; the others are fixed formulas"),
          Option.integer(
                  "effort",
                  1,
                  2,
                  1,
                  "1 is fast, with prefix codes; 2 is adaptive, with the range coder")
              .byLevel(1, 1, 1, 1, 1, 1, 1, 2, 2),
          Option.choice(
              "raw",
              List.of("search", "plain"),
              "whether to detect samples in data with no header; off with predictor=left"),
          Option.integer(
              "width",
              0,
              Layout.MAX_WIDTH,
              0,
              "raw data: pixels per row; 1 if there are no rows, 0 to detect the width"),
          Option.integer(
              "channels",
              0,
              Layout.MAX_CHANNELS,
              0,
              "raw data: samples per pixel or audio frame; 0 leaves it unset"),
          Option.integer(
              "bits",
              0,
              32,
              0,
              "raw data: bits per sample, rounded up to whole bytes; 0 leaves it unset"),
          Option.choice("endian", List.of("little", "big"), "raw data: the byte order of a sample"),
          Option.integer(
              "offset",
              0,
              Integer.MAX_VALUE,
              0,
              "raw data: the number of bytes before the first sample"));

  @Override
  public String name() {
    return "predictive";
  }

  @Override
  public String description() {
    return "Predicts pixels and sound from their neighbours, and codes the errors";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Optional<BlockScanner> scanner(Options options) {
    return Optional.of(newScanner(options));
  }

  @Override
  public Encoder encoder(Options options) {
    return new PredictiveEncoder(method(options), () -> newScanner(options));
  }

  @Override
  public Decoder decoder() {
    return new PredictiveDecoder();
  }

  @Override
  public Meter meter() {
    return new LeftNeighbourMeter();
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    byte[] bytes = example.bytes();
    return PredictionExplanation.of(
        bytes,
        (LayoutHint) newScanner(options).scan(Source.of(bytes)),
        Objects.requireNonNullElse(textbook(options), FixedPredictor.LEFT));
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    boolean given = isLayoutGiven(options);
    boolean searches = given ? options.integer("width") == 0 : searchesForSamples(options);
    return PredictiveEncoder.memory(method(options), blockSize)
        + (given ? 0 : LayoutScanner.memory(blockSize))
        + (searches ? RawScanners.searchMemory(blockSize) + TrialCoder.memory(blockSize) : 0);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return FramesDecoder.memory(blockSize) + PrefixEncoder.MEMORY;
  }

  private static Method method(Options options) {
    return new Method(textbook(options), options.integer("effort") == 2);
  }

  private static boolean isLayoutGiven(Options options) {
    return Stream.of("width", "channels", "bits", "offset")
        .anyMatch(name -> options.integer(name) != 0);
  }

  private static boolean searchesForSamples(Options options) {
    return options.choice("raw").equals("search") && textbook(options) != FixedPredictor.LEFT;
  }

  private static @Nullable FixedPredictor textbook(Options options) {
    String name = options.choice("predictor");
    return name.equals("auto") ? null : FixedPredictor.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static BlockScanner newScanner(Options options) {
    if (isLayoutGiven(options)) {
      return RawScanners.given(
          options.integer("offset"),
          new Layout(
              Math.max(1, options.integer("channels")),
              Math.max(1, (options.integer("bits") + 7) / 8),
              options.choice("endian").equals("big"),
              false,
              options.integer("width"),
              0),
          new TrialCoder());
    }
    return searchesForSamples(options)
        ? RawScanners.searching(new TrialCoder())
        : new LayoutScanner();
  }
}
