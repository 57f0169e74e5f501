package org.bitfold.internal.records.split;

import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Numbers the paths of a nested text. A path knows its parent, its role within that parent, and the
 * piece of the text that labels it. Its key is the same in every split of the text.
 */
final class PathTree {
  static final int NONE = -1;

  static final int MAX_PATHS = 2 * Skeleton.MAX_COLUMNS;

  /** Brings the well-mixed high bits of a parent's key down, before it is hashed again. */
  private static final int HASH_ROTATION = 29;

  private final Keys numbers = new Keys(MAX_PATHS);
  private final int[] parents = new int[MAX_PATHS];
  private final int[] roles = new int[MAX_PATHS];
  private final long[] labels = new long[MAX_PATHS];

  static long memory() {
    return Keys.memory(MAX_PATHS) + (long) MAX_PATHS * (2 * Integer.BYTES + Long.BYTES);
  }

  void clear() {
    numbers.clear();
  }

  int count() {
    return numbers.count();
  }

  /** Returns the path with a parent, a role and the hash of a label. A full tree adds none. */
  int child(int parent, int role, long hash, long label) {
    int known = numbers.count();
    long inherited = parent == NONE ? 0 : Long.rotateLeft(key(parent), HASH_ROTATION);
    int path = numbers.number(hash + (inherited + role) * GoldenRatio.FRACTION_64);
    if (numbers.count() > known) {
      parents[path] = parent;
      roles[path] = role;
      labels[path] = label;
    }
    return path;
  }

  int parent(int path) {
    return parents[path];
  }

  /** Gives a parent to a path that had none. */
  void adopt(int path, int parent) {
    parents[path] = parent;
  }

  int role(int path) {
    return roles[path];
  }

  long label(int path) {
    return labels[path];
  }

  long key(int path) {
    return numbers.key(path);
  }

  /** Takes a key that {@link #key} has given. */
  int withKey(long key) {
    return numbers.number(key);
  }
}
