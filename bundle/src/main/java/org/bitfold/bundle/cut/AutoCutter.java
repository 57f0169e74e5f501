package org.bitfold.bundle.cut;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.bundle.choose.Strategies;
import org.bitfold.bundle.choose.Strategy;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Member;
import org.bitfold.internal.recognise.Recogniser;
import org.bitfold.internal.recognise.Region;
import org.bitfold.internal.recognise.RegionFinder;
import org.bitfold.internal.spi.Contest;
import org.bitfold.internal.spi.Cutter;
import org.bitfold.internal.spi.Sampler;

/**
 * Follows one stream's headers, and ends a batch before a large file if the window holds only its
 * start. All other work is left to the batch, so that it runs on the worker threads.
 */
public final class AutoCutter implements Cutter {
  /** A file is large if its length is at least the window's length divided by this. */
  private static final int LARGE = 8;

  private record Known(int level, int length, Findings findings, boolean hasCode) implements Batch {
    @Override
    public List<Block> cut(Source bytes, Sampler sampler) throws IOException {
      Strategies strategies = new Strategies(level);
      List<Region> regions = new RegionFinder(bytes, findings, strategies.care()).regions();
      List<Long> seams = strategies.isStrong() ? Seams.find(bytes, findings.members()) : List.of();
      List<Block> blocks = new ArrayList<>();
      for (Piece piece :
          new Cuts(bytes, new CutJudge(bytes, hasCode, strategies, sampler), seams)
              .around(regions)) {
        blocks.add(new Chosen(piece, strategies.of(piece.kind()), piece.note(findings)));
      }
      return blocks;
    }
  }

  private record Chosen(Piece piece, Strategy strategy, String note) implements Block {
    @Override
    public int length() {
      return piece.length();
    }

    @Override
    public String choose(Contest contest, Sampler sampler) throws IOException {
      return strategy.choose(contest, piece.hint(), sampler).orElse(note);
    }
  }

  private final int level;
  private final Recogniser recogniser = new Recogniser();

  /** Where the last program ends, with the tables that follow its code. */
  private long endOfProgram;

  public AutoCutter(int level) {
    this.level = level;
  }

  @Override
  public Batch next(Source window, boolean whole) throws IOException {
    Findings findings = recogniser.scan(window);
    for (Region region : findings.regions()) {
      if (region.content() instanceof Content.Code) {
        endOfProgram = endOfFileAt(region.start(), findings);
      }
    }
    long early = whole ? 0 : startOfLargeFile(findings, window) - window.streamOffset();
    return new Known(
        level,
        early >= Cuts.MIN_BLOCK ? (int) early : window.remaining(),
        findings,
        endOfProgram > window.streamOffset());
  }

  private static long endOfFileAt(long offset, Findings findings) {
    for (Member member : findings.members()) {
      if (offset < member.end()) {
        return member.end();
      }
    }
    return findings.inArchive() ? offset : Region.ENDLESS;
  }

  /** Returns where the batch should end, or the window's start if it should take all. */
  private long startOfLargeFile(Findings findings, Source window) {
    long start = window.streamOffset();

    for (Region region : findings.regions()) {
      if (!(region.content() instanceof Content.Code)
          && isLargeAndUnfinished(region.start(), region.end(), window)) {
        start = region.start();
      }
    }
    for (Member member : findings.members()) {
      // Related programs share much of their code, so one that is not huge stays with the others.
      boolean stays = member.end() == endOfProgram && member.length() < window.remaining();
      if (!stays
          && isLargeAndUnfinished(member.start(), member.end(), window)
          && member.start() - window.streamOffset() >= Cuts.MIN_BLOCK) {
        start = member.start();
      }
    }
    return start;
  }

  private static boolean isLargeAndUnfinished(long from, long to, Source window) {
    long end = window.streamOffset() + window.remaining();
    return from < end && to > end && to - from >= window.remaining() / LARGE;
  }
}
