package org.bitfold.bundle;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Member;
import org.bitfold.internal.recognise.Recogniser;
import org.bitfold.internal.recognise.Region;
import org.bitfold.internal.spi.BlockCoder;
import org.bitfold.internal.spi.Cutter;

/**
 * Follows one stream's headers, and ends a batch before a large file if the window holds only its
 * start. All other work is left to the batch, so that it runs on the worker threads.
 */
final class AutoCutter implements Cutter {
  /** A file is large if its length is at least the window's length divided by this. */
  private static final int LARGE = 8;

  private record Known(int level, int length, Findings findings) implements Batch {
    @Override
    public void encode(BlockCoder coder) throws IOException {
      Source bytes = coder.bytes();
      List<Region> regions = new Survey(bytes, findings, level).regions();
      Kind general = findings.inArchive() ? Kind.MEMBERS : Kind.PLAIN;
      List<Long> seams =
          level >= Seams.FIRST_LEVEL ? Seams.find(bytes, findings.members()) : List.of();
      for (Piece piece : new Cuts(bytes, coder, general, seams).around(regions)) {
        Trial trial = new Trial(coder, piece);
        AutoSelector.choose(trial, level);
        trial.finish(piece.note(findings));
      }
    }
  }

  private final int level;
  private final Recogniser recogniser = new Recogniser();

  AutoCutter(int level) {
    this.level = level;
  }

  @Override
  public Batch next(Source window, boolean whole) throws IOException {
    Findings findings = recogniser.scan(window);
    long start = window.streamOffset();
    int length = window.remaining();
    long end = start + length;
    long cut = end;
    if (!whole && !findings.regions().isEmpty()) {
      Region last = findings.regions().get(findings.regions().size() - 1);
      cut = last.end() > end && last.length() >= length / LARGE ? last.start() : cut;
    }
    for (Member member : findings.members()) {
      if (!whole
          && member.start() < end
          && member.end() > end
          && member.length() >= length / LARGE) {
        cut = member.start() - start >= Cuts.MIN_BLOCK ? member.start() : cut;
      }
    }
    return new Known(level, cut - start >= Cuts.MIN_BLOCK ? (int) (cut - start) : length, findings);
  }
}
