package org.bitfold.internal.records.split;

import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/** The paths of an XML text as a tree, such as {@code /table/row/@id}, and the open elements. */
final class XmlPaths {
  /** Stands for the value of an attribute that is not there. */
  static final long NO_VALUE = -1;

  /** Deeper elements share the path of the one at this depth. */
  private static final int MAX_DEPTH = 64;

  /** A closing tag may close this many elements at once, as in HTML. */
  private static final int MAX_UNCLOSED = 8;

  /** The name of a column shows at most this many levels of its path. */
  private static final int NAMED_DEPTH = 12;

  // The role of a path within its parent. An element that is told by its place has that place.
  private static final int ELEMENT = -1;
  private static final int CELL = -2;
  private static final int ATTRIBUTE = -3;
  private static final int COMMENT = -4;
  private static final int CELL_NUMBER = -5;

  private final PathTree tree;
  private final XmlSurvey survey;

  // By depth: the open element's path, its name, and a hash of that name.
  private final int[] open = new int[MAX_DEPTH + 1];
  private final long[] names = new long[MAX_DEPTH + 1];
  private final long[] nameHashes = new long[MAX_DEPTH + 1];

  /**
   * By depth: the hash of the last child's name, and how many such children it has had in a row.
   */
  private final long[] lastChildren = new long[MAX_DEPTH + 1];

  private final int[] runs = new int[MAX_DEPTH + 1];

  private final Skeleton skeleton;
  private boolean surveying;
  private int depth;
  private int tooDeep;

  /** The path that the last element has without the name of its cell. */
  private int unnamed;

  XmlPaths(Skeleton skeleton) {
    this.skeleton = skeleton;
    tree = new PathTree();
    survey = new XmlSurvey();
  }

  static long memory() {
    return PathTree.memory() + XmlSurvey.memory();
  }

  void startSurvey() {
    survey.clear();
    start(true);
  }

  void startSplit() {
    start(false);
  }

  private void start(boolean surveying) {
    this.surveying = surveying;
    tree.clear();
    depth = 0;
    tooDeep = 0;
    open[0] = tree.child(PathTree.NONE, ELEMENT, 0, 0);
    lastChildren[0] = 0;
  }

  /**
   * Enters an element. Returns the end of its first attribute's value that is not part of the path,
   * which mostly is all of that value.
   */
  long open(long name, long firstValue) {
    if (depth == MAX_DEPTH) {
      tooDeep++;
      return firstValue;
    }
    long hash = hash(name);
    runs[depth] = lastChildren[depth] == hash ? runs[depth] + 1 : 0;
    lastChildren[depth] = hash;
    int place = runs[depth];
    long kind = hash + Long.rotateLeft(nameHashes[depth], Integer.SIZE);
    // An element within one of its own kind, as in a tree, has that one's columns.
    int path =
        depth > 0 && hash == nameHashes[depth]
            ? open[depth]
            : tree.child(open[depth], ELEMENT, hash, name);
    long rest = firstValue;
    unnamed = path;
    if (surveying) {
      survey.note(
          kind,
          place,
          firstValue == NO_VALUE ? 0 : hash(firstValue),
          firstValue == NO_VALUE ? 0 : hash(stem(firstValue)));
    } else if (place < XmlSurvey.MAX_CELLS) {
      XmlSurvey.Cells cells = survey.cells(kind);
      if (cells == XmlSurvey.Cells.BY_PLACE) {
        path = tree.child(path, place, 0, 0);
      } else if (cells != XmlSurvey.Cells.NONE && firstValue != NO_VALUE) {
        long cell = cells == XmlSurvey.Cells.BY_NAME ? firstValue : stem(firstValue);
        path = tree.child(path, CELL, hash(cell), cell);
        rest = Span.between(Span.end(cell), Span.end(firstValue));
      }
    }
    open[++depth] = path;
    names[depth] = name;
    nameHashes[depth] = hash;
    lastChildren[depth] = 0;
    return rest;
  }

  /**
   * Returns a value without the digits at its end: the {@code B} of a spreadsheet's {@code B17}.
   */
  private long stem(long value) {
    int end = Span.end(value);
    while (end > Span.start(value)
        && skeleton.bytes[end - 1] >= '0'
        && skeleton.bytes[end - 1] <= '9') {
      end--;
    }
    return Span.between(Span.start(value), end);
  }

  /** Leaves an element. A name that is not open, as at the start of a block, changes nothing. */
  void close(long name) {
    if (tooDeep > 0) {
      tooDeep--;
      return;
    }
    for (int at = depth; at > Math.max(0, depth - MAX_UNCLOSED); at--) {
      if (Lanes.same(skeleton.bytes, names[at], name)) {
        depth = at - 1;
        return;
      }
    }
  }

  void closeLast() {
    close(names[depth]);
  }

  int ofText() {
    return open[depth];
  }

  int ofComment() {
    return tree.child(open[0], COMMENT, 0, 0);
  }

  int ofAttribute(long name) {
    return tree.child(open[depth], ATTRIBUTE, hash(name), name);
  }

  int ofCellNumber() {
    return tree.child(unnamed, CELL_NUMBER, 0, 0);
  }

  long key(int path) {
    return tree.key(path);
  }

  private long hash(long text) {
    return Lanes.hash(skeleton.bytes, Span.start(text), Span.length(text));
  }

  String name(long key) {
    StringBuilder name = new StringBuilder();
    int at = tree.withKey(key);
    for (int level = 0; tree.parent(at) != PathTree.NONE && level < NAMED_DEPTH; level++) {
      String label = ColumnNames.unquoted(skeleton.bytes, tree.label(at));
      name.insert(
          0,
          switch (tree.role(at)) {
            case ELEMENT -> "/" + label;
            case CELL -> "[" + label + "]";
            case ATTRIBUTE -> "/@" + label;
            case COMMENT -> "(comments)";
            case CELL_NUMBER -> " (row numbers)";
            default -> "[" + (tree.role(at) + 1) + "]";
          });
      at = tree.parent(at);
    }
    return name.isEmpty() ? "/" : name.toString();
  }
}
