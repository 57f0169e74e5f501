package org.bitfold.internal.records.split;

import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Numbers the paths of a nested text. A path knows its parent, its role within that parent, and the
 * piece of the text that labels it. Its key is the same in every split of the text.
 */
final class PathTree {
  static final int NONE = -1;

  private static final int MAX_PATHS = 2 * Skeleton.MAX_COLUMNS;

  /** Even the smallest block gets room for this many paths. */
  private static final int MIN_PATHS = 64;

  /** Brings the well-mixed high bits of a parent's key down, before it is hashed again. */
  private static final int HASH_ROTATION = 29;

  private final Keys numbers;
  private final int[] parents;
  private final int[] roles;
  private final long[] labels;

  PathTree(int blockSize) {
    numbers = new Keys(capacity(blockSize));
    parents = new int[capacity(blockSize)];
    roles = new int[parents.length];
    labels = new long[parents.length];
  }

  static int capacity(int blockSize) {
    return Math.min(MAX_PATHS, Integer.highestOneBit(Math.max(MIN_PATHS, blockSize)));
  }

  static long memory(int blockSize) {
    return Keys.memory(capacity(blockSize))
        + (long) capacity(blockSize) * (2 * Integer.BYTES + Long.BYTES);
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
