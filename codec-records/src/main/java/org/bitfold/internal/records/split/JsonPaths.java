package org.bitfold.internal.records.split;

import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * The paths of a JSON text as a tree, such as {@code features[].id}. A path knows its parent, so
 * the parser needs no stack, however deep the text is.
 */
final class JsonPaths {

  // The role of a path within its parent. The role of an array's element is its index.
  private static final int MEMBER = -1;
  private static final int ANY_MEMBER = -2;
  private static final int KEY = -3;
  private static final int OPENED = -4;

  /** A member of an object that began before the block did. */
  private static final int STRAY_MEMBER = -5;

  /** A value whose parent lies outside the block, and so is not known. */
  private static final int UNKNOWN = -6;

  /** Arrays within arrays are often rows, so this many of their indices get a path each. */
  private static final int ROW_PLACES = 64;

  /** Likewise for other arrays, which are lists, or short tuples such as coordinates. */
  private static final int TUPLE_PLACES = 4;

  // An object with many different keys is a map, and its keys become a column of their own. Fewer
  // keys suffice if they look like identifiers, or if their values are objects.
  private static final int MANY_NUMBERED_KEYS = 8;
  private static final int MANY_KEYS_OF_OBJECTS = 64;
  private static final int MANY_KEYS = 1200;

  /** A key with this many digits looks like an identifier. */
  private static final int DIGITS_OF_IDENTIFIER = 4;

  /** The name of a column shows at most this many levels of its path. */
  private static final int NAMED_DEPTH = 12;

  private final PathTree tree = new PathTree();

  /** By path: how many different keys its objects have had. */
  private final int[] members = new int[PathTree.MAX_PATHS];

  static long memory() {
    return PathTree.memory() + (long) Integer.BYTES * PathTree.MAX_PATHS;
  }

  /** Forgets all, and returns the path at which a text starts. */
  int clear() {
    tree.clear();
    return child(PathTree.NONE, UNKNOWN, 0, 0);
  }

  /** Returns the path of a document that starts a line, in the scope that has a salt. */
  int root(long salt) {
    return child(PathTree.NONE, UNKNOWN, 1 + salt, 0);
  }

  /** Returns a key that a path has in every split of the text. */
  long key(int path) {
    return tree.key(path);
  }

  int openObject(int path) {
    return child(firstElement(path), OPENED, 0, 0);
  }

  int openArray(int path) {
    return child(firstElement(path), 0, 0, 0);
  }

  /** Returns the path of the object or array that a path lies in. */
  int close(int path) {
    if (tree.parent(path) < 0) {
      // Each unknown parent needs its own hash.
      tree.adopt(path, child(PathTree.NONE, UNKNOWN, key(path) + 2, 0));
    }
    return tree.parent(path);
  }

  int afterComma(int path) {
    if (tree.role(path) < 0) {
      return path;
    }
    boolean inRow = tree.role(tree.parent(path)) >= 0 || tree.role(tree.parent(path)) == UNKNOWN;
    int last = (inRow ? ROW_PLACES : TUPLE_PLACES) - 1;
    return child(tree.parent(path), Math.min(last, tree.role(path) + 1), 0, 0);
  }

  /** Returns the path whose column takes a string. A list of strings has one column. */
  int ofString(int path) {
    return tree.role(path) > 0 && tree.role(tree.parent(path)) == MEMBER
        ? firstElement(path)
        : path;
  }

  /**
   * Returns the path of the member that a key names.
   *
   * @param sibling the path of the member before it, or of the object's opening
   */
  int member(int sibling, byte[] bytes, long key, boolean holdsObject) {
    int object = close(sibling);
    int seen = members[object];
    if (seen >= MANY_KEYS
        || (seen >= MANY_KEYS_OF_OBJECTS && holdsObject && members[sibling] > 0)
        || (seen >= MANY_NUMBERED_KEYS && digits(bytes, key) >= DIGITS_OF_IDENTIFIER)) {
      members[object] = MANY_KEYS;
      return child(object, ANY_MEMBER, 0, 0);
    }
    boolean stray = tree.role(sibling) == UNKNOWN || tree.role(sibling) == STRAY_MEMBER;
    int known = tree.count();
    long hash = Lanes.hash(bytes, Span.start(key), Span.length(key));
    int path = child(object, stray ? STRAY_MEMBER : MEMBER, hash, key);
    members[object] += tree.count() - known;
    return path;
  }

  boolean isKeyData(int member) {
    return tree.role(member) == ANY_MEMBER;
  }

  /** Returns the path whose column takes the keys that are data. */
  int ofKey(int member) {
    return child(tree.parent(member), KEY, 0, 0);
  }

  String name(long key, byte[] bytes) {
    int path = tree.withKey(key);
    StringBuilder name = new StringBuilder();
    for (int at = path, depth = 0; at >= 0 && depth < NAMED_DEPTH; at = tree.parent(at), depth++) {
      name.insert(
          0,
          switch (tree.role(at)) {
            case MEMBER, STRAY_MEMBER -> "." + ColumnNames.unquoted(bytes, tree.label(at));
            case ANY_MEMBER -> ".*";
            case KEY -> " (keys)";
            case OPENED, UNKNOWN -> "";
            default -> at == path ? "[" + tree.role(at) + "]" : "[]";
          });
    }
    return name.isEmpty() ? "." : name.toString();
  }

  /** All objects or arrays within an array share their columns. */
  private int firstElement(int path) {
    return tree.role(path) > 0 ? child(tree.parent(path), 0, 0, 0) : path;
  }

  private int child(int parent, int role, long hash, long key) {
    int known = tree.count();
    int path = tree.child(parent, role, hash, key);
    members[path] = tree.count() > known ? 0 : members[path];
    return path;
  }

  private static int digits(byte[] bytes, long key) {
    int count = 0;
    for (int at = Span.start(key); at < Span.end(key); at++) {
      count += bytes[at] >= '0' && bytes[at] <= '9' ? 1 : 0;
    }
    return count;
  }
}
