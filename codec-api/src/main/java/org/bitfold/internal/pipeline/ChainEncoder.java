package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.bitfold.LimitExceededException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.spec.Stage;
import org.jspecify.annotations.Nullable;

/** Runs chains forwards, with one encoder for each stage. For one thread at a time. */
final class ChainEncoder {
  private final Chains chains;
  private final IdentityHashMap<Stage, Encoder> encoders = new IdentityHashMap<>();
  private final Sink[] between = {Sink.growing(), Sink.growing()};
  private @Nullable Stage lastInTurn;

  ChainEncoder(Chains chains) {
    this.chains = chains;
  }

  /** Replaces the content of {@code payload}. Returns no steps if a stage grew past its cap. */
  List<BlockHead.Step> encode(List<Stage> chain, Source block, Sink payload) throws IOException {
    int length = block.remaining();
    List<BlockHead.Step> steps = new ArrayList<>();
    Source input = block;
    for (int i = 0; i < chain.size(); i++) {
      String name = chain.get(i).name();
      boolean last = i == chain.size() - 1;
      Sink output = last ? payload : between[i & 1];
      output.clear(last ? BlockHead.maxStepLength(length) : chains.maxBetweenStages(length));
      // Most payloads fit in this, so the buffer is allocated once instead of growing by steps.
      output.reserve(length + Math.max(64, length >> 10));
      if (!run(chain.get(i), input, output)) {
        return List.of();
      }
      steps.add(new BlockHead.Step(name, output.size()));
      input = output.written();
    }
    return steps;
  }

  private Encoder encoder(Stage stage) throws IOException {
    Encoder encoder = encoders.get(stage);
    if (encoder == null) {
      if (chains.takesTurns(stage)) {
        encoders.remove(lastInTurn);
        lastInTurn = stage;
      }
      encoder = stage.newEncoder();
      encoders.put(stage, encoder);
    }
    return encoder;
  }

  private boolean run(Stage stage, Source input, Sink output) throws IOException {
    Encoder encoder = encoder(stage);
    try {
      stage.encode(encoder, input, output);
      return true;
    } catch (LimitExceededException e) {
      if (e.limit() == LimitExceededException.Limit.OUTPUT) {
        return false;
      }
      throw e;
    }
  }
}
