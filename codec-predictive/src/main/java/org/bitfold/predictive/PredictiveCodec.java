package org.bitfold.predictive;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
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
import org.bitfold.predictive.layout.LayoutScanner;

/** Predicts each sample from its neighbours, and codes the errors. */
@AutoService(Codec.class)
public final class PredictiveCodec implements Codec, Measurable, Explainable {
  @Override
  public String name() {
    return "predictive";
  }

  @Override
  public String description() {
    return "Predicts samples from their neighbours, and codes the errors";
  }

  @Override
  public Optional<BlockScanner> scanner(Options options) {
    return Optional.of(new LayoutScanner());
  }

  @Override
  public Encoder encoder(Options options) {
    return new PredictiveEncoder();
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
        bytes, new LayoutScanner().scan(Source.of(bytes)), Predictor.LEFT);
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return 6L * blockSize;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return 5L * blockSize;
  }
}
