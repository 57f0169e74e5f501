package org.bitfold.branch;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Region;

/** Says which parts of a block may be code. */
final class Stretches {
  /** Less code than this does not repay its description. */
  static final int MIN_LENGTH = 64;

  /** Distances of up to 16 MiB either way, whose highest byte is 00 or FF. */
  private static final int MIN_REACH = 25;

  /** A program's data lies beyond its code, so distances get more bits than the code's length. */
  private static final int EXTRA_REACH = 2;

  private Stretches() {}

  /** Returns the code that headers announce, or all of the block if they announce nothing. */
  static List<Stretch> of(Source block, InstructionSet set) {
    List<Region> regions = block.hint(Findings.class).map(Findings::regions).orElse(List.of());
    if (regions.isEmpty()) {
      return List.of(new Stretch(0, block.remaining(), (int) block.streamOffset(), MIN_REACH));
    }
    List<Stretch> stretches = new ArrayList<>();
    for (Region region : regions) {
      if (region.content() instanceof Content.Code code && code.processor() == set.processor()) {
        long start = Math.max(region.start(), block.streamOffset());
        // Rounds the address up to a multiple of the alignment.
        start += -(code.address() + start - region.start()) & (set.alignment() - 1);
        long end = Math.min(region.end(), block.streamOffset() + block.remaining());
        int reach = Long.SIZE - Long.numberOfLeadingZeros(region.length()) + EXTRA_REACH;
        if (end - start >= MIN_LENGTH) {
          stretches.add(
              new Stretch(
                  (int) (start - block.streamOffset()),
                  (int) (end - start),
                  (int) (code.address() + start - region.start()),
                  Math.max(MIN_REACH, Math.min(Integer.SIZE, reach))));
        }
      }
    }
    return stretches;
  }
}
