package org.bitfold.predictive;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.predictive.layout.LayoutScanner;

/** Predicts each sample from its neighbours, and codes the errors. */
@AutoService(Codec.class)
public final class PredictiveCodec implements Codec {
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
  public long encoderMemory(Options options, int blockSize) {
    return 6L * blockSize;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return 5L * blockSize;
  }
}
