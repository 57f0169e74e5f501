package org.bitfold.predictive.layout;

import java.io.IOException;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Recogniser;

/** Learns from a stream's headers where its samples are. */
public final class LayoutScanner implements BlockScanner {
  private final Recogniser recogniser = new Recogniser();

  /** Returns the most bytes that a scanner and one of its hints hold. */
  public static long memory(int blockSize) {
    // The hint's own list of regions is smaller than the one that it is made from.
    return Recogniser.memory(blockSize) + Recogniser.regionMemory(blockSize);
  }

  @Override
  public LayoutHint scan(Source block) throws IOException {
    return LayoutHint.of(recogniser.scan(block));
  }
}
