package org.bitfold.bundle;

import static org.bitfold.bundle.Condition.ALWAYS;
import static org.bitfold.bundle.Condition.DENSE_AND_SEARCH_FINDS;
import static org.bitfold.bundle.Condition.DRAWING;
import static org.bitfold.bundle.Condition.ERRATIC;
import static org.bitfold.bundle.Condition.FIRST_OR_WITHIN_REACH;
import static org.bitfold.bundle.Condition.FORECAST_MAY_WIN;
import static org.bitfold.bundle.Condition.FORECAST_WINS;
import static org.bitfold.bundle.Condition.FREAKISH;
import static org.bitfold.bundle.Condition.MATCHES_MAY_WIN;
import static org.bitfold.bundle.Condition.MIXING_MAY_WIN;
import static org.bitfold.bundle.Condition.NOT_ALL_NOISE;
import static org.bitfold.bundle.Condition.SAMPLES_WIN;
import static org.bitfold.bundle.Condition.SEARCH_FINDS;
import static org.bitfold.bundle.Condition.SMALL;
import static org.bitfold.bundle.Condition.SORTING_SUITS;
import static org.bitfold.bundle.Condition.WITHIN_REACH_OF_SORTING;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bitfold.internal.spi.BlockCoder;
import org.bitfold.internal.spi.Cutter;
import org.bitfold.internal.spi.Selector;

/**
 * The policy behind {@code auto}. It tries several chains on a block and keeps the smallest result.
 * A block that no chain shrinks is stored.
 */
@AutoService(Selector.class)
public final class AutoSelector implements Selector {
  /** The quick LZ77 search, whose result is the baseline for each {@link Condition}. */
  static final String QUICK = "lz77:effort=3";

  /** Compares candidate matches, which pays most in an archive, where similar files offer many. */
  private static final String CAREFUL = QUICK + ",match=longer";

  static final String PREDICTIVE = "predictive:raw=plain,effort=1";
  private static final String SEARCHING = "predictive:effort=1";
  static final String NUMBERS = "numbers:effort=1";
  static final String RECORDS = "records:effort=1";
  private static final String SORTING = "bwt";
  static final String RANGE = "lz77-range";

  private static final Set<Kind> MEDIA = EnumSet.of(Kind.PICTURE, Kind.SOUND);
  private static final Set<Kind> PICTURES = EnumSet.of(Kind.PICTURE);
  private static final Set<Kind> ARRAYS = EnumSet.of(Kind.NUMBERS);
  private static final Set<Kind> TABLES = EnumSet.of(Kind.ROWS);
  private static final Set<Kind> UNANNOUNCED = EnumSet.of(Kind.PLAIN, Kind.MEMBERS, Kind.NUMBERS);
  private static final Set<Kind> ARCHIVES = EnumSet.of(Kind.MEMBERS);
  private static final Set<Kind> SINGLE_FILES =
      EnumSet.complementOf(EnumSet.of(Kind.COMPRESSED, Kind.MEMBERS));
  private static final Set<Kind> PACKED = EnumSet.of(Kind.COMPRESSED);
  private static final Set<Kind> ANY_OTHER = EnumSet.complementOf(EnumSet.of(Kind.COMPRESSED));

  /** A chain, and the kinds of block, the levels and the condition under which it is tried. */
  private record Row(Set<Kind> kinds, int firstLevel, int lastLevel, String chain, Condition when) {
    boolean holdsAt(int level) {
      return level >= firstLevel && level <= lastLevel;
    }
  }

  /**
   * A level keeps the rows of those below it wherever they may win, so that it is never much worse.
   * Likely winners come first, since a small result lets later rows be skipped. On code, each chain
   * follows the {@link Kind#filter}.
   */
  private static final List<Row> TABLE =
      List.of(
          new Row(MEDIA, 1, MAX, PREDICTIVE, ALWAYS),
          new Row(MEDIA, 8, MAX, "predictive:raw=plain,effort=2", ALWAYS),
          new Row(ARRAYS, 1, MAX, NUMBERS, ALWAYS),
          new Row(ARRAYS, 8, MAX, "numbers:effort=2", ALWAYS),
          new Row(TABLES, 3, 3, RECORDS, ALWAYS),
          new Row(TABLES, 4, 4, "records:effort=2", ALWAYS),
          new Row(TABLES, 5, 5, "records:effort=3", ALWAYS),
          new Row(TABLES, 6, 6, "records:effort=4", ALWAYS),
          new Row(TABLES, 7, 7, "records:effort=5", ALWAYS),
          new Row(TABLES, 8, 8, "records:effort=6", ALWAYS),
          new Row(TABLES, 9, 9, "records:effort=7", ALWAYS),
          new Row(TABLES, MAX, MAX, "records:effort=7,text=plain+mixing", ALWAYS),
          new Row(TABLES, MAX, MAX, "records:effort=7", SMALL),
          new Row(ARRAYS, 4, MAX, SEARCHING, SEARCH_FINDS),
          new Row(UNANNOUNCED, 7, MAX, SEARCHING, SEARCH_FINDS),
          new Row(UNANNOUNCED, 8, MAX, "predictive:effort=2", SEARCH_FINDS),
          new Row(ANY_OTHER, 1, 1, "lz77:effort=1", MATCHES_MAY_WIN),
          new Row(ANY_OTHER, 2, 2, "lz77:effort=2", MATCHES_MAY_WIN),
          new Row(SINGLE_FILES, 3, 3, QUICK, MATCHES_MAY_WIN),
          new Row(SINGLE_FILES, 8, MAX, QUICK, MATCHES_MAY_WIN),
          new Row(ARCHIVES, 3, 3, CAREFUL, ALWAYS),
          new Row(TABLES, 8, 8, SORTING, WITHIN_REACH_OF_SORTING),
          new Row(TABLES, 9, 9, SORTING, ALWAYS),
          new Row(PICTURES, 3, MAX, NUMBERS, DRAWING),
          new Row(PICTURES, 3, MAX, "lz77:effort=5", DRAWING),
          new Row(ANY_OTHER, MAX, MAX, "mixing", MIXING_MAY_WIN),
          new Row(ANY_OTHER, 8, 9, SORTING, SORTING_SUITS),
          new Row(ANY_OTHER, 8, 9, RANGE, FORECAST_WINS),
          new Row(ANY_OTHER, MAX, MAX, SORTING, FORECAST_MAY_WIN),
          new Row(ANY_OTHER, MAX, MAX, RANGE, FREAKISH),
          new Row(ANY_OTHER, 4, 4, "lz77:effort=4", FIRST_OR_WITHIN_REACH),
          new Row(ANY_OTHER, 5, 5, "lz77:effort=5", FIRST_OR_WITHIN_REACH),
          new Row(ANY_OTHER, 6, 6, "lz77:effort=6", FIRST_OR_WITHIN_REACH),
          new Row(ANY_OTHER, 7, 7, "lz77:effort=7", FIRST_OR_WITHIN_REACH),
          new Row(ANY_OTHER, 8, 9, "lz77:effort=8", FREAKISH),
          new Row(ANY_OTHER, MAX, MAX, "lz77:effort=8", SMALL),
          new Row(UNANNOUNCED, 4, 6, SEARCHING, DENSE_AND_SEARCH_FINDS),
          new Row(SINGLE_FILES, 4, 7, QUICK, FREAKISH),
          new Row(ARCHIVES, 4, 9, CAREFUL, FREAKISH),
          new Row(ANY_OTHER, 6, 7, "lz77:effort=5", FREAKISH),
          new Row(ANY_OTHER, 7, 9, "lz77:effort=6", FREAKISH),
          new Row(ANY_OTHER, 8, 9, "lz77:effort=7", FREAKISH),
          new Row(ANY_OTHER, 9, MAX, "arithmetic", SMALL),
          new Row(MEDIA, 9, MAX, "numbers:effort=2", ERRATIC),
          new Row(PICTURES, 9, MAX, "predictive:raw=plain,effort=2,predictor=median", ERRATIC),
          new Row(ANY_OTHER, 1, MAX, "huffman", SAMPLES_WIN),
          new Row(PACKED, 1, MAX, QUICK, NOT_ALL_NOISE),
          new Row(PACKED, MAX, MAX, "mixing", ALWAYS));

  /** Listing a level's chains takes a quarter as long as compressing a short message. */
  private final Map<Integer, List<String>> candidates = new ConcurrentHashMap<>();

  @Override
  public List<String> candidates(int level) {
    return candidates.computeIfAbsent(level, AutoSelector::chainsAt);
  }

  private static List<String> chainsAt(int level) {
    Set<String> specs = new LinkedHashSet<>(List.of(QUICK));
    for (Row row : TABLE) {
      if (row.holdsAt(level)) {
        for (Kind kind : row.kinds) {
          specs.add(kind.filter + row.chain);
        }
      }
    }
    return List.copyOf(specs);
  }

  @Override
  public Cutter cutter(int level) {
    return new AutoCutter(level);
  }

  /** Returns the chain that is made for a kind of block, or an empty string. */
  static String specialist(Kind kind, BlockCoder coder) {
    // Each level has one chain for records, since each chain holds memory.
    for (Row row : TABLE) {
      if (kind == Kind.ROWS && row.kinds.equals(TABLES) && coder.has(row.chain)) {
        return row.chain;
      }
    }
    return kind.specialist;
  }

  static void choose(Trial block, int level) throws IOException {
    for (Row row : TABLE) {
      if (row.kinds.contains(block.kind())
          && row.holdsAt(level)
          && row.when.holds(row.chain, block)) {
        block.size(row.chain);
      }
    }
  }
}
