package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.spec.Stage;

/** Runs one chain forwards. For one thread at a time. */
final class ChainEncoder {
  private final List<Stage> chain;
  private final List<Encoder> encoders = new ArrayList<>();
  private final Sink[] between = {Sink.growing(), Sink.growing()};

  ChainEncoder(List<Stage> chain) throws IOException {
    this.chain = chain;
    for (Stage stage : chain) {
      encoders.add(
          CodecCalls.call(stage.codec().name(), () -> stage.codec().encoder(stage.options())));
    }
  }

  /**
   * Replaces the content of {@code payload}. Returns no steps if a stage grew past the format's
   * cap.
   */
  List<BlockHead.Step> encode(Source block, Sink payload) throws IOException {
    int cap = BlockHead.maxStepLength(block.remaining());
    List<BlockHead.Step> steps = new ArrayList<>();
    Source input = block;
    for (int i = 0; i < chain.size(); i++) {
      String name = chain.get(i).codec().name();
      Sink output = i == chain.size() - 1 ? payload : between[i & 1];
      output.clear(cap);
      // Most payloads fit in this, so the buffer is allocated once instead of growing by steps.
      output.reserve(block.remaining() + 64);
      if (!run(name, encoders.get(i), input, output)) {
        return List.of();
      }
      steps.add(new BlockHead.Step(name, output.size()));
      input = output.written();
    }
    return steps;
  }

  private static boolean run(String name, Encoder encoder, Source input, Sink output)
      throws IOException {
    try {
      return CodecCalls.call(
          name,
          () -> {
            encoder.encode(input, output);
            return true;
          });
    } catch (CorruptDataException e) {
      throw CodecCalls.failure(name, "failed while encoding: " + e.getMessage(), e);
    } catch (LimitExceededException e) {
      if (e.limit() == LimitExceededException.Limit.OUTPUT) {
        return false;
      }
      throw e;
    }
  }
}
