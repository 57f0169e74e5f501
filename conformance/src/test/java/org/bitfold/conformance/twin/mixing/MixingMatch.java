package org.bitfold.conformance.twin.mixing;

/** The match in mixing. */
final class MixingMatch {
  static final int NO_BYTE = -1;

  private final MixingBlock block;
  private final int width;
  private final int[] entries;
  private int pointer;
  private int length;
  private int misses;
  private int longCandidate;
  private int shortCandidate;

  MixingMatch(MixingBlock block, int n) {
    this.block = block;
    width = Math.max(10, Math.min(22, MixingMath.bits(n) + 1));
    entries = new int[1 << width];
  }

  int expected() {
    return pointer == 0 ? NO_BYTE : block.at(pointer);
  }

  int length() {
    return length;
  }

  int misses() {
    return misses;
  }

  void search() {
    if (length < 16) {
      consider(longCandidate);
    }
    if (length < 5) {
      consider(shortCandidate);
    }
    shortCandidate = record(block.number(1, 5) * MixingMath.K);
    longCandidate = record(longHash());
  }

  void follow(int value) {
    if (pointer == 0) {
      return;
    }
    boolean wasExpected = value == expected();
    pointer++;
    if (wasExpected) {
      length = Math.min(65_535, length + 1);
      if (length > 16) {
        misses = 0;
      }
    } else {
      length = 0;
      misses++;
      if (misses > 8) {
        pointer = 0;
      }
    }
  }

  void beforeStoredByte() {
    pointer = 0;
    length = 0;
    misses = 0;
    longCandidate = 0;
    shortCandidate = 0;
    record(longHash());
  }

  private void consider(int candidate) {
    if (candidate == pointer) {
      return;
    }
    int count = 0;
    while (count < Math.min(32, candidate)
        && block.at(candidate - 1 - count) == block.back(1 + count)) {
      count++;
    }
    if (count >= 5 && count > length) {
      pointer = candidate;
      length = count;
      misses = 0;
    }
  }

  private long longHash() {
    long older = MixingMath.swap(block.number(9, 16) * MixingMath.K);
    return (older + block.number(1, 8)) * MixingMath.K;
  }

  /** Returns what it finds. */
  private int record(long hash) {
    int number = (int) (hash >>> (64 - width));
    int check = (int) ((hash >>> 32) % 64);
    int old = entries[number];
    entries[number] = 64 * block.restored() + check;
    int j = old >>> 6;
    return (old & 63) == check && j > 0 && j < block.restored() ? j + 1 : 0;
  }
}
