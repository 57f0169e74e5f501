package org.bitfold.internal.records.split;

import java.util.ArrayList;
import java.util.List;

/**
 * Learns which elements are the cells of rows. Such elements have one name, but each place in a row
 * needs its own column: {@code <td>}, {@code <field name="price">} or {@code <c r="B17">}.
 */
final class XmlSurvey {
  /** What tells the cells of a row apart. */
  enum Cells {
    /** Nothing: the elements are rows themselves, or a list. */
    NONE,
    BY_PLACE,
    /** The value of the first attribute. */
    BY_NAME,
    /** That value without the number at its end. */
    BY_STEM
  }

  /** The most cells of a row. */
  static final int MAX_CELLS = 256;

  private static final int MAX_KINDS = 512;
  private static final int MAX_NAMES = 4096;

  /** The fewest rows, and the fewest uses of each name on average. */
  private static final int MIN_ROWS = 8;

  /** Rows have a fixed width if at most one in this many is not as wide as the one before. */
  private static final int ROWS_PER_CHANGE = 8;

  /** The counts for the elements of one name, within parents of one name. */
  private static final class Kind {
    int elements;
    int rows;
    int width;
    int lastWidth;
    int widthChanges;
    int names;
    int stems;
    long lastStem;
    long lastName;
    int nameChanges;
    int stemChanges;
  }

  private final Keys kindNumbers = new Keys(MAX_KINDS);
  private final Keys seen = new Keys(MAX_NAMES);
  private final List<Kind> kinds = new ArrayList<>();

  static long memory() {
    return 5 * Keys.memory(MAX_KINDS) + Keys.memory(MAX_NAMES);
  }

  void clear() {
    kindNumbers.clear();
    seen.clear();
    kinds.clear();
  }

  /**
   * Notes an element.
   *
   * @param place how many elements of its name come just before it
   * @param name the hash of its first attribute's value, or 0
   * @param stem the hash of that value's stem, or 0
   */
  void note(long kindKey, int place, long name, long stem) {
    Kind kind = kind(kindKey);
    kind.elements++;
    if (place == 0) {
      kind.rows++;
      kind.widthChanges += kind.width == kind.lastWidth ? 0 : 1;
      kind.lastWidth = kind.width;
    }
    kind.width = place + 1;
    // Past this many, names are data. Not noting more leaves room for those of other kinds.
    kind.names += kind.names <= MAX_CELLS && isNew(kindKey + name) ? 1 : 0;
    kind.stems += kind.stems <= MAX_CELLS && isNew(kindKey - stem - 1) ? 1 : 0;
    kind.nameChanges += name == kind.lastName ? 0 : 1;
    kind.stemChanges += stem == kind.lastStem ? 0 : 1;
    kind.lastName = name;
    kind.lastStem = stem;
  }

  private boolean isNew(long key) {
    int known = seen.count();
    return seen.isFull() || seen.number(key) == known;
  }

  private Kind kind(long key) {
    int number = kindNumbers.number(key);
    if (number == kinds.size()) {
      kinds.add(new Kind());
    }
    return kinds.get(number);
  }

  Cells cells(long kindKey) {
    Kind kind = kind(kindKey);
    if (kind.rows < MIN_ROWS || 2 * kind.elements < 3 * kind.rows) {
      return Cells.NONE;
    } else if (areNames(kind.names, kind.nameChanges, kind)) {
      return Cells.BY_NAME;
    } else if (areNames(kind.stems, kind.stemChanges, kind)) {
      return Cells.BY_STEM;
    }
    // The first two rows count as changes.
    return ROWS_PER_CHANGE * (kind.widthChanges - 2) <= kind.rows ? Cells.BY_PLACE : Cells.NONE;
  }

  /** Names are few, are each used often, and differ between neighbours. */
  private static boolean areNames(int distinct, int changes, Kind kind) {
    return distinct <= MAX_CELLS
        && MIN_ROWS * distinct <= kind.elements
        && 4 * changes > 3 * kind.elements;
  }
}
