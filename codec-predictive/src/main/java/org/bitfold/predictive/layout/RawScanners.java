package org.bitfold.predictive.layout;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Source;

/** Scanners for samples that no header announces. */
public final class RawScanners {
  private RawScanners() {}

  /** Takes all from an offset on as samples. With a width of 0 it looks for rows itself. */
  public static BlockScanner given(long offset, Layout layout) {
    Region region = new Region(offset, Long.MAX_VALUE, layout);
    return block ->
        hint(
            "raw samples, ",
            block.remaining() < StrideSearch.MIN_LENGTH
                ? region
                : new StrideSearch(block).complete(region));
  }

  /** Follows headers, and searches each block of which they say nothing. */
  public static BlockScanner searching() {
    LayoutScanner headers = new LayoutScanner();
    return block -> search(block, headers.scan(block));
  }

  /** Follows headers; if there is none, what the first block looks like holds for all. */
  public static BlockScanner searchingOnce() {
    LayoutScanner headers = new LayoutScanner();
    List<LayoutHint> found = new ArrayList<>();
    return block -> {
      LayoutHint announced = headers.scan(block);
      if (found.isEmpty()) {
        found.add(
            announced.description().equals(LayoutScanner.NO_HEADER)
                ? search(block, announced)
                : LayoutHint.NONE);
      }
      return found.get(0).recognised() ? found.get(0) : announced;
    };
  }

  private static LayoutHint search(Source block, LayoutHint announced) {
    if (announced.recognised() || block.remaining() < StrideSearch.MIN_LENGTH) {
      return announced;
    }
    StrideSearch search = new StrideSearch(block);
    return search
        .findSamples()
        .map(found -> hint(announced.description() + "; by their look, ", found))
        .orElse(announced);
  }

  private static LayoutHint hint(String source, Region region) {
    return new LayoutHint(List.of(region), source + region.layout());
  }
}
