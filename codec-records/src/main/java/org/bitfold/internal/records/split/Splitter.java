package org.bitfold.internal.records.split;

import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Arena;
import org.jspecify.annotations.Nullable;

/** Splits the start of a text into a {@link Table}, with the front end that suits its syntax. */
public final class Splitter {
  /**
   * A text with at most this many steps is split even if it seems to have no pattern. A short text
   * has few records, so most of its steps are new in any case.
   */
  private static final int MAX_SHAPELESS_STEPS = 1024;

  private final Arena arena;
  private final Skeleton skeleton;
  private final Tabulator tabulator;
  private final ShapeSplitter shapes;
  private final FrontEnd delimited;
  private final FrontEnd sql;
  private final FrontEnd json;
  private final FrontEnd log;
  private FrontEnd used;
  private int end;
  private int size;

  /** Makes room for frames of a block, of at most so many values each. */
  public Splitter(int blockSize, int maxValues, Arena arena) {
    this.arena = arena;
    skeleton = new Skeleton(blockSize, maxValues);
    tabulator = new Tabulator(blockSize, skeleton, arena);
    shapes = new ShapeSplitter(skeleton, tabulator, arena);
    delimited = new DelimitedFrontEnd(skeleton);
    sql = new SqlFrontEnd(skeleton);
    json = new JsonFrontEnd(skeleton, blockSize);
    log = new LogFrontEnd(skeleton);
    used = log;
  }

  public static long memory(int blockSize, int maxValues) {
    return Skeleton.memory(blockSize, maxValues)
        + Tabulator.memory(blockSize)
        + (long) Integer.BYTES * Skeleton.margin(blockSize)
        + SqlFrontEnd.memory()
        + JsonFrontEnd.memory(blockSize);
  }

  public ShapeSplitter shapes() {
    return shapes;
  }

  /**
   * Splits until the text ends or has given {@code maxValues}. Returns null if it has no pattern.
   */
  public @Nullable Table split(Source text, Rows look, int maxValues) {
    used = frontEnd(look);
    skeleton.start(text.array(), arena.borrow(maxValues + skeleton.margin()));
    end = used.split(look, text.position(), text.limit());
    size = skeleton.size();
    if (skeleton.isShapeless() && skeleton.stepCount() > MAX_SHAPELESS_STEPS) {
      return null;
    }
    Table table = tabulator.tabulate();
    arena.endBorrowing();
    return table;
  }

  private FrontEnd frontEnd(Rows look) {
    return switch (look.syntax()) {
      case DELIMITED -> delimited;
      case SQL -> sql;
      case JSON -> json;
      case LOG, FIGURES, LINES -> log;
    };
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
    return used.name(column, textStart);
  }

  /** Drops the reference to the text, so that it can be collected. */
  public void finish() {
    skeleton.finish();
  }
}
