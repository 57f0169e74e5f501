package org.bitfold.internal.search;

import java.util.List;
import org.bitfold.codec.Words;
import org.bitfold.codec.insight.Needle;
import org.bitfold.internal.format.EightBytes;

/**
 * Looks for each needle in turn. It tests eight starts at once by three of the needle's places, and
 * compares the rest only where all three agree.
 */
final class FewNeedles implements Finder {
  // The range is searched in growing stretches, so that a needle which is absent is not looked for
  // far beyond one that is near.
  private static final int FIRST_STRETCH = 1 << 8;
  private static final int MAX_STRETCH = 1 << 14;

  private record Tested(Needle needle, int middle, int last) {}

  private final List<Tested> needles;

  FewNeedles(List<Needle> needles) {
    this.needles = needles.stream().map(FewNeedles::choosePlaces).toList();
  }

  @Override
  public int findEnd(byte[] bytes, int from, int to) {
    int found = -1;
    int stretch = FIRST_STRETCH;
    for (int done = from; done < to && found < 0; stretch = Math.min(2 * stretch, MAX_STRETCH)) {
      int limit = done + Math.min(stretch, to - done);
      for (int i = 0; i < needles.size(); i++) {
        int length = needles.get(i).needle.length();
        int start = find(needles.get(i), bytes, Math.max(from, done - length + 1), limit);
        if (start >= 0) {
          found = start + length;
          limit = found;
        }
      }
      done = limit;
    }
    return found;
  }

  /** The middle one is the nearest place that compares something, since it may be a wildcard. */
  private static Tested choosePlaces(Needle needle) {
    int middle = needle.length() / 2;
    while (middle > 0 && needle.maskAt(middle) == 0) {
      middle--;
    }
    return new Tested(needle, middle, needle.length() - 1);
  }

  private static int find(Tested tested, byte[] bytes, int from, int to) {
    Needle needle = tested.needle;
    int at = from;
    for (int end = to - tested.last - Long.BYTES; ; at += Long.BYTES) {
      at = skip(tested, bytes, at, end);
      for (int start = at; start < Math.min(at + Long.BYTES, to - tested.last); start++) {
        if (isAt(needle, bytes, start)) {
          return start;
        }
      }
      if (at > end) {
        return -1;
      }
    }
  }

  /** Returns the first eight starts among which the needle may be, or the first past the end. */
  private static int skip(Tested tested, byte[] bytes, int from, int end) {
    Needle needle = tested.needle;
    int middle = tested.middle;
    int last = tested.last;
    long firstBits = EightBytes.repeat(needle.bitsAt(0));
    long firstMask = EightBytes.repeat(needle.maskAt(0));
    long middleBits = EightBytes.repeat(needle.bitsAt(middle));
    long middleMask = EightBytes.repeat(needle.maskAt(middle));
    long lastBits = EightBytes.repeat(needle.bitsAt(last));
    long lastMask = EightBytes.repeat(needle.maskAt(last));
    int at = from;
    for (; at <= end; at += Long.BYTES) {
      long differences =
          ((Words.getLong(bytes, at) & firstMask) ^ firstBits)
              | ((Words.getLong(bytes, at + middle) & middleMask) ^ middleBits)
              | ((Words.getLong(bytes, at + last) & lastMask) ^ lastBits);
      if (EightBytes.firstZero(differences) != 0) {
        break;
      }
    }
    return at;
  }

  private static boolean isAt(Needle needle, byte[] bytes, int at) {
    for (int i = 0; i < needle.length(); i++) {
      if (!needle.matches(i, bytes[at + i])) {
        return false;
      }
    }
    return true;
  }
}
