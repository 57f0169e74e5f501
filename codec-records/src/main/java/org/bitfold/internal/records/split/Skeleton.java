package org.bitfold.internal.records.split;

import java.util.Map;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a front end finds: values in the order of the text, and the steps between them.
 *
 * <p>A step is a literal and the column of the value after it. Steps form a tree, in which records
 * that start alike share a branch, so a record's last step names its whole template. The lines
 * {@code a=1 b=2} and {@code a=3 c=4} share the step {@code a=}, and then diverge.
 */
public final class Skeleton {
  public static final int MAX_COLUMNS = 4096;

  /**
   * A front end adds at most this many steps between two calls of {@link #isFull}, so a frame may
   * go this far past its bounds.
   */
  public static final int MARGIN = MAX_COLUMNS + 32;

  /** A hash table gives up after this many collisions, which keeps the time linear. */
  static final int MAX_PROBES = 64;

  /** The most strings that a value may lie in. */
  static final int MAX_NESTING = 3;

  static final int ROOT = 0;
  static final int NO_COLUMN = -1;

  /** The variant of the step that ends a nested value. No front end uses it. */
  private static final int CLOSING = -2;

  /** With the margin this stays below 2^15, so a step, and a slot of the table, fit in a char. */
  private static final int MAX_STEPS = 28_000;

  /**
   * The steps for which there is room. Only those in use are ever touched, so a small block does
   * not pay for the rest.
   */
  static final int STEP_ROOM = MAX_STEPS + MARGIN;

  private static final int TABLE_SIZE = 4 * Integer.highestOneBit(STEP_ROOM - 1);

  /** Puts a variant above a parent step in one hash key. A step fits in a char. */
  private static final int VARIANT_SHIFT = Character.SIZE;

  private static final int SCOPE_SHIFT = VARIANT_SHIFT + Integer.SIZE;

  // By step.
  final int[] parents = new int[STEP_ROOM];
  final int[] columns = new int[STEP_ROOM];
  final long[] literals = new long[STEP_ROOM];
  private final int[] variants = new int[STEP_ROOM];
  private final char[] slots = new char[STEP_ROOM];
  private final char[] scopes = new char[STEP_ROOM];

  /** By step: the step that followed it last time, which nearly always follows it again. */
  private final char[] followers = new char[STEP_ROOM];

  /** By record: its last step. */
  final char[] records;

  private final Keys columnKeys = new Keys(MAX_COLUMNS);

  /** By column: the scope in which it was first seen. */
  private final char[] columnScopes = new char[MAX_COLUMNS];

  /** The columns whose values are split again, by their scoped keys, which outlast a split. */
  private Map<Long, Nest> nestsByKey = Map.of();

  /** The same by column, as far as the columns have been seen. Empty if there are none. */
  private @Nullable Nest[] nests = {};

  /**
   * The column whose value is being split, plus one, or 0. It keeps inner steps from outer ones.
   */
  private int scope;

  private int depth;

  /** A hash table of the steps, at most half full. An empty slot holds {@link #ROOT}. */
  private final char[] table = new char[TABLE_SIZE];

  byte[] bytes = {};
  Longs values = new Longs(new long[0], 0, 0);
  int stepCount;
  int valueCount;
  int recordCount;
  private int maxValues;
  private int current;
  private int last;

  /** Makes room for frames of at most so many values and records each. */
  Skeleton(int maxValues) {
    records = new char[maxValues + MARGIN];
  }

  static long memory(int maxValues) {
    return (long) STEP_ROOM * (3 * Integer.BYTES + Long.BYTES + 3 * Character.BYTES)
        + (long) Character.BYTES * (TABLE_SIZE + maxValues + MARGIN + MAX_COLUMNS)
        + Keys.memory(MAX_COLUMNS);
  }

  /**
   * Starts a new split. The last {@link #MARGIN} cells of {@code room} are for finishing a record.
   */
  void start(byte[] bytes, Longs room, Map<Long, Nest> nestsByKey) {
    this.nestsByKey = nestsByKey;
    nests = new Nest[nestsByKey.isEmpty() ? 0 : columnScopes.length];
    for (; stepCount > 1; stepCount--) {
      table[slots[stepCount - 1]] = 0;
    }
    columnKeys.clear();
    this.bytes = bytes;
    values = room;
    maxValues = Math.min(room.count(), records.length) - MARGIN;
    stepCount = 1;
    valueCount = 0;
    recordCount = 0;
    current = ROOT;
    last = ROOT;
    followers[ROOT] = ROOT;
    parents[ROOT] = -1;
  }

  /** Drops the reference to the block, so that it can be collected. */
  void finish() {
    bytes = new byte[0];
  }

  int maxValues() {
    return maxValues;
  }

  boolean isFull() {
    return valueCount >= maxValues || recordCount >= maxValues || stepCount >= MAX_STEPS;
  }

  /** Returns whether most steps were taken only once, so that there is no pattern to gain from. */
  boolean isShapeless() {
    return 2 * stepCount > valueCount + recordCount;
  }

  /** Returns how many values or records there are, whichever is more. */
  int size() {
    return Math.max(valueCount, recordCount);
  }

  /** Returns how many different records have ended with a literal. */
  int endingCount() {
    int count = 0;
    for (int step = 1; step < stepCount; step++) {
      count += hasColumn(step) ? 0 : 1;
    }
    return count;
  }

  int stepCount() {
    return stepCount - 1;
  }

  /**
   * Returns the step that came next the last time, if its literal stands at {@code from} with a
   * byte after it. Returns the root if not.
   */
  int expectedAt(int from, int end) {
    int step = followers[last];
    int length = Span.length(literals[step]);
    return parents[step] == current
            && scopes[step] == scope
            && length < end - from
            && Lanes.same(bytes, Span.start(literals[step]), from, length)
        ? step
        : ROOT;
  }

  /**
   * Returns the step for a literal at this point of the record. A new one has {@link #NO_COLUMN}.
   *
   * @param variant tells apart steps that have the same literal but need different columns
   */
  int step(int from, int to, int variant) {
    int guess = followers[last];
    if (isStep(guess, from, to, variant)) {
      return guess;
    }
    int mask = table.length - 1;
    long hash =
        Lanes.hash(bytes, from, to - from)
            + (((long) variant << VARIANT_SHIFT) + current + ((long) scope << SCOPE_SHIFT))
                * GoldenRatio.FRACTION_64;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    for (int probes = 0; table[slot] != 0 && probes < MAX_PROBES; probes++) {
      if (isStep(table[slot], from, to, variant)) {
        return table[slot];
      }
      slot = (slot + 1) & mask;
    }
    int step = stepCount++;
    parents[step] = current;
    columns[step] = NO_COLUMN;
    literals[step] = Span.between(from, to);
    variants[step] = variant;
    scopes[step] = (char) scope;
    slots[step] = (char) slot;
    followers[step] = ROOT;
    table[slot] = (char) step;
    return step;
  }

  private boolean isStep(int step, int from, int to, int variant) {
    return variants[step] == variant
        && parents[step] == current
        && scopes[step] == scope
        && Lanes.same(bytes, literals[step], Span.between(from, to));
  }

  int variant(int step) {
    return variants[step];
  }

  /** Returns false for a step that ends a record, and for a new one. */
  boolean hasColumn(int step) {
    return columns[step] != NO_COLUMN;
  }

  /** Gives a new step its column. Steps with the same key share one. */
  void assign(int step, long columnKey) {
    int known = columnKeys.count();
    columns[step] = columnKeys.number(columnKey + salt(scope));
    if (columnKeys.count() > known) {
      columnScopes[known] = (char) scope;
      if (hasNests()) {
        nests[known] = nestsByKey.get(columnKeys.key(known));
      }
    }
  }

  /** Returns what sets the keys of one scope apart from those of others, in every split alike. */
  private long salt(int ofScope) {
    return ofScope == 0
        ? 0
        : Long.rotateLeft(
            (columnKeys.key(ofScope - 1) + 1) * GoldenRatio.FRACTION_64, Integer.SIZE);
  }

  /** Returns the salt of the current scope. */
  long salt() {
    return salt(scope);
  }

  int columnCount() {
    return columnKeys.count();
  }

  /** Returns the key that a front end gave for a column. */
  long key(int column) {
    return scopedKey(column) - salt(columnScopes[column]);
  }

  long scopedKey(int column) {
    return columnKeys.key(column);
  }

  /** Returns the column within whose values a column was found, or -1. */
  int outerColumn(int column) {
    return columnScopes[column] - 1;
  }

  /** Gives the values of each column to another, or to itself. The split must have ended. */
  void mergeColumns(int[] targets) {
    for (int step = 1; step < stepCount; step++) {
      columns[step] = hasColumn(step) ? targets[columns[step]] : NO_COLUMN;
    }
  }

  boolean hasNests() {
    return nests.length > 0;
  }

  /** Adds a step that has a column, and its value. */
  void take(int step, int valueFrom, int valueTo) {
    follow(step);
    Nest nest = hasNests() ? nests[columns[step]] : null;
    if (nest == null || depth == MAX_NESTING || isFull()) {
      addValue(valueFrom, valueTo);
    } else {
      descend(nest, columns[step], valueFrom, valueTo);
    }
  }

  /**
   * Puts the steps of a nested value between two empty values of its own column. That column is
   * then constant, and so disappears into the templates.
   */
  private void descend(Nest nest, int column, int from, int to) {
    addValue(from, from);
    int outer = scope;
    // Inner values may share the column once all columns are taken, and must not enter it again.
    nests[column] = null;
    scope = column + 1;
    depth++;
    int literal = nest.split(bytes, from, to);
    int closing = step(literal, to, CLOSING);
    columns[closing] = column;
    follow(closing);
    addValue(to, to);
    depth--;
    scope = outer;
    nests[column] = nest;
  }

  /** Adds a literal and then a value, whose column's key is known already and is not negative. */
  void add(int literalFrom, int valueFrom, int valueTo, int columnKey) {
    add(literalFrom, valueFrom, valueTo, columnKey, columnKey);
  }

  /** The same for a long key. The variant stands for it within this split. */
  void add(int literalFrom, int valueFrom, int valueTo, int variant, long columnKey) {
    int step = step(literalFrom, valueFrom, variant);
    if (!hasColumn(step)) {
      assign(step, columnKey);
    }
    take(step, valueFrom, valueTo);
  }

  /** Adds a value alone. {@link #repeatRecord} must follow. */
  void addValue(int from, int to) {
    values.set(valueCount++, Span.between(from, to));
  }

  /** Ends a record with a literal. */
  void endRecord(int from, int to) {
    takeEnding(step(from, to, NO_COLUMN));
  }

  void takeEnding(int step) {
    follow(step);
    cutRecord();
  }

  /** Ends a record after its last value. */
  void cutRecord() {
    records[recordCount++] = (char) current;
    current = ROOT;
  }

  /** Ends a record that has the same template as the one before. */
  void repeatRecord() {
    records[recordCount] = records[recordCount - 1];
    recordCount++;
  }

  private void follow(int step) {
    followers[last] = (char) step;
    last = step;
    current = step;
  }
}
