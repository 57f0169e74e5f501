package org.bitfold.internal.records.split;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Arena.Scope;
import org.bitfold.internal.records.format.Span;
import org.jspecify.annotations.Nullable;

/** Splits the start of a text into a {@link Table}, with the front end that suits its syntax. */
public final class Splitter {
  /**
   * A text with at most this many steps is split even if it seems to have no pattern. A short text
   * has few records, so most of its steps are new in any case.
   */
  private static final int MAX_SHAPELESS_STEPS = 1024;

  /** The bytes allowed for the samples and small tables that front ends make as they go. */
  private static final int SMALL_OBJECTS = 1 << 18;

  private final Arena arena;
  private final Skeleton skeleton;
  private final Tabulator tabulator;
  private final ShapeSplitter shapes;
  private final JsonFrontEnd json;
  private final NestFinder nestFinder;

  /** Most blocks need one front end, so each is made when it is first used. */
  private final Map<Syntax, FrontEnd> frontEnds = new EnumMap<>(Syntax.class);

  /** The columns of this text that are split again, by their scoped keys. */
  private final Map<Long, Nest> nests = new HashMap<>();

  private FrontEnd used;
  private boolean mayNest;
  private boolean undecided;
  private long whole;
  private int end;
  private int size;

  /** Makes room for frames of at most so many values each. */
  public Splitter(int maxValues, Arena arena) {
    this.arena = arena;
    skeleton = new Skeleton(maxValues);
    tabulator = new Tabulator(skeleton, arena);
    shapes = new ShapeSplitter(skeleton, tabulator, arena);
    json = new JsonFrontEnd(skeleton);
    nestFinder = new NestFinder(skeleton, json);
    used = json;
  }

  public static long memory(int maxValues) {
    return Skeleton.memory(maxValues)
        + Tabulator.memory()
        + (long) Integer.BYTES * Skeleton.MARGIN
        + SMALL_OBJECTS
        + SqlFrontEnd.memory()
        + XmlPaths.memory()
        + JsonFrontEnd.memory();
  }

  public void startText(Source text) {
    whole = Span.between(text.position(), text.limit());
  }

  public void forgetNests() {
    nests.clear();
    mayNest = true;
  }

  public ShapeSplitter shapes() {
    return shapes;
  }

  /**
   * Splits until the text ends or has given {@code maxValues}. Returns null if the reading finds no
   * pattern, or {@linkplain #isUndecided leaves a choice open}.
   */
  public @Nullable Table split(Source text, Reading reading, int maxValues) {
    undecided = false;
    Table table = splitOnce(text, reading, maxValues);
    for (int depth = 0;
        depth < Skeleton.MAX_NESTING && table != null && findNests(table, reading.wordy());
        depth++) {
      table = splitOnce(text, reading, maxValues);
    }
    if (table == null && !nests.isEmpty()) {
      nests.clear();
      mayNest = false;
      table = splitOnce(text, reading, maxValues);
    }
    arena.endBorrowing();
    return undecided ? null : table;
  }

  private @Nullable Table splitOnce(Source text, Reading reading, int maxValues) {
    arena.clear();
    skeleton.start(text.array(), arena.borrow(maxValues + Skeleton.MARGIN), nests);
    json.clear();
    used = frontEnds.computeIfAbsent(reading.look().syntax(), this::frontEnd);
    if (used instanceof SqliteFrontEnd sqlite) {
      sqlite.align(text);
    }
    end = used.split(reading.look(), text.position(), text.limit());
    size = skeleton.size();
    if (skeleton.isShapeless() && skeleton.stepCount() > MAX_SHAPELESS_STEPS) {
      return null;
    }
    return reading.asMatrix() ? tabulateMatrix() : tabulator.tabulate(used.roles());
  }

  @SuppressWarnings("try") // The scope is only opened and closed.
  private @Nullable Table tabulateMatrix() {
    int[] targets;
    try (Scope apart = arena.scope()) {
      targets = LikeColumns.find(skeleton.bytes, tabulator.tabulate(List.of()).columns());
    }
    if (targets == null) {
      return null;
    }
    skeleton.mergeColumns(targets);
    return tabulator.tabulate(LikeColumns.roles(targets));
  }

  /** Returns whether further columns have turned out to hold nested text. */
  private boolean findNests(Table table, Reading.Wordy wordy) {
    int known = nests.size();
    for (int column = 0; mayNest && column < table.columns().size(); column++) {
      int outer = skeleton.outerColumn(column);
      Nest around = outer < 0 ? null : nests.get(skeleton.scopedKey(outer));
      Nest nest =
          table.role(column).kind() != Role.Kind.TEXT
              ? null
              : nestFinder.find(
                  table.columns().get(column),
                  around == null ? Quoting.PLAIN : around.quoting(),
                  (around == null ? used : around.frontEnd()) instanceof LogFrontEnd);
      undecided |= nest != null && nest.isWordy() && wordy == Reading.Wordy.UNDECIDED;
      if (nest != null && (!nest.isWordy() || wordy == Reading.Wordy.SPLIT)) {
        nests.putIfAbsent(skeleton.scopedKey(column), nest);
      }
    }
    return !undecided && nests.size() > known;
  }

  private FrontEnd frontEnd(Syntax syntax) {
    return switch (syntax) {
      case DELIMITED -> new DelimitedFrontEnd(skeleton);
      case SQL -> new SqlFrontEnd(skeleton);
      case JSON -> json;
      case XML -> new XmlFrontEnd(skeleton);
      case METRICS -> new MetricsFrontEnd(skeleton);
      case FIXED -> new FixedFrontEnd(skeleton, whole);
      case STANZAS -> new StanzaFrontEnd(skeleton);
      case SQLITE -> new SqliteFrontEnd(skeleton);
      case LOG, FIGURES, LINES ->
          new LogFrontEnd(skeleton, Quoting.PLAIN, LogFrontEnd.Setting.FILE);
    };
  }

  /** Returns whether the last split met wordy values, for which its reading had no rule. */
  public boolean isUndecided() {
    return undecided;
  }

  /** Returns where the last split stopped. */
  public int end() {
    return end;
  }

  /** Returns how many values or records the last split gave, whichever is more. */
  public int size() {
    return size;
  }

  /**
   * Returns what a person would call a column of the last split.
   *
   * @param textStart where the text's first frame starts, since a header stands only there
   */
  public String name(int column, int textStart) {
    return path(column, textStart)
        + (nests.containsKey(skeleton.scopedKey(column)) ? " (split further)" : "");
  }

  private String path(int column, int textStart) {
    int outer = skeleton.outerColumn(column);
    Nest nest = outer < 0 ? null : nests.get(skeleton.scopedKey(outer));
    if (nest == null) {
      return used.name(column, textStart);
    }
    String inner = nest.frontEnd().name(column, textStart);
    return path(outer, textStart)
        + (inner.startsWith(".") || inner.startsWith("[") ? "" : ", ")
        + inner;
  }

  /** Drops the reference to the text, so that it can be collected. */
  public void finish() {
    skeleton.finish();
    // It has learned the kinds of this text's lines.
    frontEnds.remove(Syntax.FIXED);
    used = json;
  }
}
