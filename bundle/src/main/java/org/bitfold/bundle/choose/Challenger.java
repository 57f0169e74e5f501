package org.bitfold.bundle.choose;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Hint;

/** A chain that may beat the specialist and the baseline, with the way to judge its chances. */
sealed interface Challenger {
  /** A block that keeps more than this share of its size is noise. */
  double INCOMPRESSIBLE = 0.998;

  String chain();

  /**
   * Judges the chain's chances on a block. This keeps no payload and changes no later judgement.
   *
   * @param lz77 the size of the baseline, or the low end of its estimate
   * @param best the smallest size so far
   */
  Prospect judge(Evidence block, double lz77, int best) throws IOException;

  /**
   * What a chain promises.
   *
   * @param leastSize the least size that it can be hoped to reach
   * @param found what its own scanner has found, if it was asked
   */
  record Prospect(String chain, double leastSize, Optional<Hint> found)
      implements Comparable<Prospect> {
    Prospect(String chain, double leastSize) {
      this(chain, leastSize, Optional.empty());
    }

    static Prospect of(String chain, boolean worthATry) {
      return new Prospect(chain, worthATry ? 0 : Double.POSITIVE_INFINITY);
    }

    @Override
    public int compareTo(Prospect other) {
      return Double.compare(leastSize, other.leastSize);
    }
  }

  /**
   * A strong, slow chain. Samples show how it does beside LZ77.
   *
   * @param learning the share of that forecast which it may need on the whole block, since it
   *     learns as it goes
   */
  record Sampled(String chain, double learning) implements Challenger {
    /** Samples are not taken if even this share of LZ77's size on them would not be enough. */
    private static final double BEST_FORECAST = 0.48;

    @Override
    public Prospect judge(Evidence block, double lz77, int best) throws IOException {
      boolean inReach =
          learning * lz77 * BEST_FORECAST < best && best < INCOMPRESSIBLE * block.length();
      if (!inReach || block.isCheap(best)) {
        return Prospect.of(chain, inReach || block.isSmall());
      }
      return new Prospect(chain, learning * lz77 * block.sizeOverLz77(chain));
    }
  }

  /**
   * A chain that wins now and then, for no reason that a sample shows. It runs where that is cheap.
   *
   * @param reach the least share of LZ77's size that it gets to, or 0 if they are unrelated
   * @param tooShort it never runs on a block of up to this length
   */
  record IfCheap(String chain, double reach, int tooShort) implements Challenger {
    IfCheap(String chain, double reach) {
      this(chain, reach, 0);
    }

    IfCheap(String chain) {
      this(chain, 0);
    }

    @Override
    public Prospect judge(Evidence block, double lz77, int best) {
      return Prospect.of(
          chain, block.length() > tooShort && block.isCheap(best) && reach * lz77 < best);
    }
  }

  /** A chain that runs if it could win at this share of LZ77's size. */
  record IfNear(String chain, double reach) implements Challenger {
    @Override
    public Prospect judge(Evidence block, double lz77, int best) {
      return new Prospect(chain, reach * lz77);
    }
  }

  /** A chain for a block that shrinks very far, as a drawing does where a photograph does not. */
  record IfRepetitive(String chain) implements Challenger {
    private static final double REPETITIVE = 1 / 6.0;

    @Override
    public Prospect judge(Evidence block, double lz77, int best) {
      return Prospect.of(chain, best < REPETITIVE * block.length());
    }
  }

  /** A chain for random digits, in which a short match costs more than its literals. */
  record IfDigits(String chain) implements Challenger {
    /** Decimal or hexadecimal digits, with their signs and separators. */
    private static final int SYMBOLS = 24;

    /** Digits that shrink below this share are not random. */
    private static final double RANDOM = 0.2;

    private static final double REACH = 0.9;

    @Override
    public Prospect judge(Evidence block, double lz77, int best) {
      boolean suits = best > RANDOM * block.length() && block.symbols() <= SYMBOLS;
      return suits ? new Prospect(chain, REACH * lz77) : Prospect.of(chain, false);
    }
  }

  /**
   * A chain whose own scanner searches for data that suits it.
   *
   * @param density the search is made only if the block has kept more than this share of its size
   */
  record IfFound(String chain, double density) implements Challenger {
    @Override
    public Prospect judge(Evidence block, double lz77, int best) throws IOException {
      Optional<Hint> found = best > density * block.length() ? block.scan(chain) : Optional.empty();
      return found.isPresent() && found.get().recognised()
          ? new Prospect(chain, 0, found)
          : Prospect.of(chain, false);
    }
  }

  /**
   * A prefix code, which takes at least a bit for each byte. Short samples show its size on the
   * block.
   */
  record PrefixCode(String chain) implements Challenger {
    /** A code for each part of a block seldom gets below this share of the entropy of the whole. */
    private static final double DOUBT = 0.7;

    @Override
    public Prospect judge(Evidence block, double lz77, int best) throws IOException {
      boolean inReach = best > block.length() / Byte.SIZE && best > DOUBT * block.entropy();
      return inReach ? new Prospect(chain, block.scaledSize(chain)) : Prospect.of(chain, false);
    }
  }

  /** A chain for the headers and padding between compressed files, which samples would miss. */
  record IfPadded(String chain) implements Challenger {
    @Override
    public Prospect judge(Evidence block, double lz77, int best) {
      // A small ZIP file has its directory between the few samples of the estimate.
      boolean mayHaveHeaders = block.isSmall() || block.covered() < INCOMPRESSIBLE * best;
      return Prospect.of(chain, best == block.length() && mayHaveHeaders);
    }
  }
}
