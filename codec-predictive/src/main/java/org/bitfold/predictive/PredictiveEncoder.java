package org.bitfold.predictive;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.layout.LayoutHint;
import org.bitfold.predictive.layout.SampleStretch;

/** Writes a block as plain bytes and frames of samples in turn. */
final class PredictiveEncoder implements Encoder {
  /** Fewer bytes of samples than this do not pay for their description, and stay plain. */
  private static final int MIN_FRAMES_LENGTH = 128;

  private final Supplier<BlockScanner> newScanner;
  private final PrefixEncoder prefix = PrefixEncoder.huffman();
  private final FramesEncoder framesEncoder;
  private final ScratchBytes scratch = new ScratchBytes();

  PredictiveEncoder(Method method, Supplier<BlockScanner> newScanner) {
    this.newScanner = newScanner;
    this.framesEncoder = new FramesEncoder(method, prefix, scratch);
  }

  /** Returns the most bytes held, not counting the scanner. The worst case is one 8-bit channel. */
  static long memory(Method method, int blockSize) {
    return FramesEncoder.memory(method, blockSize, blockSize) + PrefixEncoder.MEMORY;
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    Optional<LayoutHint> given =
        block.hint(LayoutHint.class).or(() -> block.hint(Findings.class).map(LayoutHint::of));
    LayoutHint hint = given.isPresent() ? given.get() : (LayoutHint) newScanner.get().scan(block);
    for (SampleStretch region : hint.regions()) {
      Optional<Frames> frames =
          region.framesWithin(block.streamOffset(), block.streamOffset() + block.remaining());
      if (frames.isPresent() && frames.get().length() >= MIN_FRAMES_LENGTH) {
        writePlain(block.readSlice((int) (frames.get().offset() - block.streamOffset())), payload);
        framesEncoder.encode(frames.get(), block.readSlice((int) frames.get().length()), payload);
      }
    }
    if (block.hasRemaining()) {
      writePlain(block, payload);
    }
  }

  private void writePlain(Source bytes, Sink payload) throws IOException {
    payload.writeVarint(bytes.remaining());
    PlainCoder.encode(bytes.array(), bytes.position(), bytes.remaining(), prefix, scratch, payload);
  }
}
