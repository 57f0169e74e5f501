package org.bitfold.bundle.choose;

import static org.bitfold.internal.spi.Selector.MAX;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bitfold.bundle.choose.Challenger.IfCheap;
import org.bitfold.bundle.choose.Challenger.IfDigits;
import org.bitfold.bundle.choose.Challenger.IfFound;
import org.bitfold.bundle.choose.Challenger.IfNear;
import org.bitfold.bundle.choose.Challenger.IfPadded;
import org.bitfold.bundle.choose.Challenger.IfRepetitive;
import org.bitfold.bundle.choose.Challenger.PrefixCode;
import org.bitfold.bundle.choose.Challenger.Sampled;
import org.bitfold.internal.recognise.RegionFinder;

/**
 * The strategy for each kind of content at one level. A chain that names no effort gets it from the
 * level, by its codec's own rule.
 */
public record Strategies(int level) {
  /** The LZ77 beside which samples are judged. */
  public static final String QUICK = "lz77:effort=3";

  private static final String CAREFUL = QUICK + ",match=longer";
  private static final String PREDICTIVE = "predictive:raw=plain";
  private static final String COLUMNS = "columns";
  private static final String RANGE = "lz77-range";

  /**
   * Services send records in calls of up to this length, whose time one more search would double.
   */
  private static final int SHORT_CALL = 64 << 10;

  /** From this level on, codecs that are slow to read take part. */
  private static final int STRONG = 8;

  /** An estimate of LZ77 is seldom more than a quarter too high. */
  private static final double QUICK_SEARCH = 0.8;

  /** A hard search for matches seldom gets below this share of a quick one's size. */
  private static final double HARD_SEARCH = 0.7;

  /** With context models too, LZ77 seldom gets below this share. */
  private static final double FAR_REACH = 0.4;

  /** On noise the estimate is exact, so a search is made only if it promises to save 1%. */
  private static final double NO_SEARCH = 1.01;

  /** The reach of a chain that runs whatever LZ77 promises. */
  private static final double ALWAYS = 0;

  /** A strong codec commonly needs this share of what samples foretell. */
  private static final double LEARNING = 0.84;

  /** Takes its place at the top level, where size matters more than time. */
  private static final double KEEN_LEARNING = 0.77;

  /** Sorting gains more from a whole block than matches do, except on machine code. */
  private static final double LEARNING_OF_SORTING = 0.68;

  /** It gains still more where the same keys and phrases recur all through the block. */
  private static final double LEARNING_OF_SORTING_ROWS = 0.55;

  public Strategy of(Kind kind) {
    return switch (kind) {
      case PLAIN -> plain();
      case X86 -> code("x86+");
      case ARM64 -> code("arm64+");
      case PICTURE -> picture();
      case SOUND -> special(PREDICTIVE, media());
      case NUMBERS -> numbers();
      case ROWS -> rows();
      case COMPRESSED -> compressed();
    };
  }

  private Strategy plain() {
    List<Challenger> challengers = general(LEARNING_OF_SORTING);
    // LZ77 cannot halve a raw photograph or sound.
    challengers.addAll(rawSamples(level < 7 ? 0.5 : 0));
    if (level >= 3 && level < STRONG) {
      // Effort 2 hashes six bytes, so it finds no short matches.
      challengers.add(new IfDigits("lz77:effort=2"));
    }
    return new Strategy("", Optional.empty(), baseline(), ALWAYS, challengers);
  }

  private Strategy code(String filter) {
    // Matches in code are short, so comparing them would gain little.
    return new Strategy(
        filter, Optional.empty(), level == 3 ? QUICK : baseline(), ALWAYS, general(LEARNING));
  }

  private Strategy picture() {
    List<Challenger> challengers = media();
    if (level >= 3) {
      challengers.add(new IfRepetitive("numbers"));
      challengers.add(new IfRepetitive("lz77:effort=5"));
    }
    if (level >= 9) {
      challengers.add(new IfCheap(PREDICTIVE + ",predictor=median"));
    }
    return special(PREDICTIVE, challengers);
  }

  private List<Challenger> media() {
    List<Challenger> challengers = general(LEARNING);
    if (level >= STRONG) {
      challengers.add(new IfNear(PREDICTIVE + ",effort=1", ALWAYS));
      challengers.add(new IfCheap("numbers:effort=1"));
    }
    return challengers;
  }

  private Strategy numbers() {
    List<Challenger> challengers = general(LEARNING);
    challengers.addAll(rawSamples(0));
    if (level >= STRONG) {
      challengers.add(new IfNear("numbers:effort=1", ALWAYS));
    }
    return special("numbers", challengers);
  }

  /** Returns the challengers for pictures and sound that have no header. */
  private List<Challenger> rawSamples(double density) {
    List<Challenger> challengers = new ArrayList<>();
    if (level >= 4) {
      challengers.add(new IfFound("predictive", density));
    }
    if (level >= STRONG) {
      // The fast mode takes little time beside the strong one, and wins on some exact grids.
      challengers.add(new IfFound("predictive:effort=1", density));
    }
    return challengers;
  }

  private Strategy rows() {
    List<Challenger> challengers = general(LEARNING_OF_SORTING_ROWS);
    if (level >= 7) {
      // A parse by cost takes chance matches in random text, such as hashes, and loses by them.
      challengers.add(
          level < STRONG
              ? new IfCheap("columns:effort=2")
              : new IfNear("columns:effort=2", ALWAYS));
    }
    if (level == MAX) {
      challengers.add(new IfCheap(COLUMNS));
    }
    return special(level == MAX ? "columns:text=plain+mixing" : COLUMNS, challengers);
  }

  /** Only padding and second copies can be saved, and a quick search finds both. */
  private Strategy compressed() {
    List<Challenger> challengers = new ArrayList<>(List.of(new IfPadded(QUICK)));
    if (level == MAX) {
      challengers.add(new Sampled("mixing", KEEN_LEARNING));
    }
    return new Strategy("", Optional.empty(), QUICK, NO_SEARCH, challengers);
  }

  private Strategy special(String specialist, List<Challenger> challengers) {
    if (level == 3) {
      // Where the specialist gains nothing, the data is awkward for a quick search too.
      challengers.add(
          new IfCheap("lz77:effort=4", 0.9, specialist.equals(COLUMNS) ? SHORT_CALL : 0));
    }
    boolean searchesHard = level > 3 && level < STRONG;
    if (searchesHard) {
      challengers.removeIf(challenger -> challenger.chain().equals(CAREFUL));
      challengers.add(new IfNear("lz77", HARD_SEARCH));
    }
    // Forecasts are multiples of the baseline's size, and its estimate is too rough for that.
    double reach = isStrong() ? ALWAYS : QUICK_SEARCH;
    return new Strategy(
        "", Optional.of(specialist), searchesHard ? CAREFUL : baseline(), reach, challengers);
  }

  /** At the strong levels the baseline is only the measure for the challengers. */
  private String baseline() {
    return level == 3 ? CAREFUL : level < STRONG ? "lz77" : QUICK;
  }

  /** Returns the challengers that any content may suit. */
  private List<Challenger> general(double learningOfSorting) {
    List<Challenger> challengers = new ArrayList<>(List.of(new PrefixCode("huffman")));
    if (level >= 4) {
      // On very regular data, a harder search now and then does worse than an easier one.
      challengers.add(new IfCheap(CAREFUL, QUICK_SEARCH));
    }
    if (level >= 6) {
      challengers.add(new IfCheap("lz77:effort=5", HARD_SEARCH));
    }
    if (level >= STRONG) {
      challengers.add(new IfCheap("lz77", HARD_SEARCH));
      challengers.add(new Sampled("bwt", level == MAX ? KEEN_LEARNING : learningOfSorting));
      challengers.add(level == MAX ? new IfCheap(RANGE, FAR_REACH) : new Sampled(RANGE, LEARNING));
    }
    if (level >= 9) {
      challengers.add(new IfCheap("arithmetic", HARD_SEARCH));
    }
    if (level == MAX) {
      challengers.add(new Sampled("mixing", KEEN_LEARNING));
    }
    return challengers;
  }

  public RegionFinder.Care care() {
    return level < 3
        ? RegionFinder.Care.HEADERS
        : level == 3 ? RegionFinder.Care.QUICK : RegionFinder.Care.ALL;
  }

  /** Returns whether the level has codecs that sort or model a whole block. */
  public boolean isStrong() {
    return level >= STRONG;
  }

  /** Returns a general chain like the one that content gets if it is not cut out. */
  public String rival() {
    return isStrong() ? RANGE : QUICK;
  }

  /** Returns every chain of every strategy, with {@link #QUICK} first. */
  public List<String> chains() {
    Set<String> chains = new LinkedHashSet<>(List.of(QUICK));
    for (Kind kind : Kind.values()) {
      Strategy strategy = of(kind);
      chains.addAll(strategy.chains());
      chains.add(strategy.filter() + QUICK);
    }
    return List.copyOf(chains);
  }
}
