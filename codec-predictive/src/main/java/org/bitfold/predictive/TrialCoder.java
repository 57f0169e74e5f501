package org.bitfold.predictive;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.layout.RawScanners;
import org.jspecify.annotations.Nullable;

/** Measures the size of frames on the fast path. Each scanner has one, and reuses its buffers. */
final class TrialCoder implements RawScanners.Trial {
  private static final Method METHOD = new Method(null, false);

  private final ScratchBytes output = new ScratchBytes();

  /** Made at the first trial, since most streams with a header need none. */
  private @Nullable FramesEncoder encoder;

  static long memory(int blockSize) {
    int length = Math.min(blockSize, RawScanners.MAX_TRIAL_LENGTH);
    int frames = Math.min(length, RawScanners.MAX_TRIAL_FRAMES);
    return FramesEncoder.memory(METHOD, length, frames)
        + PrefixEncoder.MEMORY
        + FramesEncoder.trialOutputSize(frames);
  }

  @Override
  public int size(Frames frames, Source bytes) throws IOException {
    if (encoder == null) {
      encoder = new FramesEncoder(METHOD, PrefixEncoder.huffman(), new ScratchBytes());
    }
    int room = FramesEncoder.trialOutputSize(frames.count());
    return encoder.fastSize(frames, bytes, Sink.into(output.atLeast(room), 0, room));
  }
}
