package org.bitfold.predictive.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Layout;

/** Scanners that find samples in data with no header. */
public final class RawScanners {
  /** Measures the coded size of some frames. */
  public interface Trial {
    int size(Frames frames, Source bytes) throws IOException;
  }

  /**
   * The most frames in a trial. Its length is set by the candidate with the widest rows and the
   * most channels, and another candidate may read the same bytes as one channel.
   */
  public static final int MAX_TRIAL_FRAMES =
      StrideSearch.TRIAL_ROWS * BlockSurvey.MAX_WIDTH * Layout.MAX_CHANNELS;

  /** The most bytes in a trial. */
  public static final int MAX_TRIAL_LENGTH = MAX_TRIAL_FRAMES * Layout.MAX_SAMPLE_BYTES;

  private RawScanners() {}

  /** Returns the most bytes that searching a block holds, not counting its trials. */
  public static long searchMemory(int blockSize) {
    return StrideSearch.memory(blockSize);
  }

  /** Reads the bytes from an offset onward as raw samples. If the width is 0, it is detected. */
  public static BlockScanner given(long offset, Layout layout, Trial trial) {
    SampleStretch region = new SampleStretch(offset, Long.MAX_VALUE, layout);
    return block ->
        hint(
            "raw samples, ",
            block.remaining() < BlockSurvey.MIN_LENGTH
                ? region
                : new StrideSearch(block, trial).complete(region));
  }

  /** Follows headers, and searches for samples in each block that no header describes. */
  public static BlockScanner searching(Trial trial) {
    LayoutScanner headers = new LayoutScanner();
    return block -> search(block, headers.scan(block), trial);
  }

  /**
   * Follows headers. If there is none, it searches the first block and uses that layout for all.
   */
  public static BlockScanner searchingOnce(Trial trial) {
    LayoutScanner headers = new LayoutScanner();
    List<LayoutHint> found = new ArrayList<>();
    return block -> {
      LayoutHint announced = headers.scan(block);
      if (found.isEmpty()) {
        found.add(
            announced.description().equals(Findings.NO_HEADER)
                ? search(block, announced, trial)
                : LayoutHint.NONE);
      }
      return found.get(0).recognised() ? found.get(0) : announced;
    };
  }

  private static LayoutHint search(Source block, LayoutHint announced, Trial trial)
      throws IOException {
    if (announced.recognised() || block.remaining() < BlockSurvey.MIN_LENGTH) {
      return announced;
    }
    return new StrideSearch(block, trial)
        .findSamples()
        .map(found -> hint(announced.description() + "; by their look, ", found))
        .orElse(announced);
  }

  private static LayoutHint hint(String source, SampleStretch region) {
    return new LayoutHint(List.of(region), source + region.layout());
  }
}
