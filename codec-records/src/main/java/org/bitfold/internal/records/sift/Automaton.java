package org.bitfold.internal.records.sift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Sketch;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.read.ShortText;

/**
 * A needle, as an automaton. A set of states is a long, whose bit i says "the last i bytes were the
 * needle's first i". Sets can be joined, so one run stands for many texts at once.
 *
 * <pre>
 * needle "id=7"     after "x id"  {0, 2}
 *                   after "=7"    {0, 4}, and 4 means that it was found
 * </pre>
 */
final class Automaton {
  /** A longer needle is cut to this length, since a text that has the whole has its start too. */
  static final int MAX_LENGTH = Long.SIZE - 2;

  /** The state in which nothing has matched. Every set of states that a text reaches has it. */
  static final long START = 1;

  /** The state in which the whole needle has matched. */
  final long found;

  private final Needle needle;

  /** By byte: the states that it can lead to. */
  private final long[] leadsTo = new long[256];

  /** By index: the classes of the bytes that match there. */
  private final int[] classes;

  private final Map<Integer, long[]> reaches = new HashMap<>();

  Automaton(Needle whole) {
    needle = whole.slice(0, Math.min(whole.length(), MAX_LENGTH));
    found = 1L << needle.length();
    classes = new int[needle.length()];
    for (int i = 0; i < needle.length(); i++) {
      for (int value = 0; value < leadsTo.length; value++) {
        if (needle.matches(i, (byte) value)) {
          leadsTo[value] |= 2L << i;
          classes[i] |= Sketch.classOf(value);
        }
      }
    }
  }

  int length() {
    return needle.length();
  }

  /** Returns a bit for each of some bytes, by its index, that a place of the needle matches. */
  int matchesAmong(int index, String values) {
    int matches = 0;
    for (int i = 0; i < values.length(); i++) {
      matches |= matchesAt(index, values.charAt(i)) ? 1 << i : 0;
    }
    return matches;
  }

  boolean matchesAt(int index, int value) {
    return needle.matches(index, (byte) value);
  }

  /** Returns a way to find some stretches of the needle in plain bytes. */
  Needles stretches(List<Stretch> stretches) {
    List<Needle> slices = new ArrayList<>();
    for (Stretch stretch : stretches) {
      slices.add(needle.slice(stretch.from(), stretch.to()));
    }
    return Needles.of(slices);
  }

  /** Returns the states after a text. If the needle ends anywhere in it, they include found. */
  long after(long states, byte[] heap, long text) {
    long now = states;
    long ever = states;
    if (ShortText.is(text)) {
      for (int i = 0; i < ShortText.length(text); i++) {
        now = ((now << 1) & leadsTo[(int) (text >>> (Byte.SIZE * i)) & 0xFF]) | START;
        ever |= now;
      }
    } else {
      for (int at = Span.start(text), end = Span.end(text); at < end; at++) {
        now = ((now << 1) & leadsTo[heap[at] & 0xFF]) | START;
        ever |= now;
      }
    }
    return now | (ever & found);
  }

  /** Returns the states from which a match goes on through a text to a wanted state, or ends. */
  long before(long wanted, byte[] heap, long text) {
    int length = length(text);
    // No match that has begun outlasts a text which is as long as the needle.
    long now = length < length() ? wanted | found : found;
    for (int i = Math.min(length, length()) - 1; i >= 0; i--) {
      now = ((now & leadsTo[byteAt(heap, text, i)]) >>> 1) | found;
    }
    return now & ~START;
  }

  /** Returns, by state, the states that a text of a sketch can lead to while the match goes on. */
  long[] reach(Sketch sketch) {
    // Block after block has much the same sketches.
    if (reaches.size() > PayloadLimits.MAX_PARTS) {
      reaches.clear();
    }
    return reaches.computeIfAbsent(sketch.toInt(), unused -> findReach(sketch));
  }

  private long[] findReach(Sketch sketch) {
    long[] reach = new long[length() + 1];
    for (int from = 0; from < reach.length; from++) {
      int to = from;
      // No needle is as long as Sketch.UNLIMITED.
      for (int run = 0; to < length() && to - from < sketch.longest(); to++) {
        run = classes[to] == Sketch.DIGIT ? run + 1 : 0;
        if ((classes[to] & sketch.classes()) == 0 || run > sketch.digits()) {
          break;
        }
      }
      reach[from] = (2L << to) - (1L << from);
    }
    return reach;
  }

  static int length(long text) {
    return ShortText.is(text) ? ShortText.length(text) : Span.length(text);
  }

  static int byteAt(byte[] heap, long text, int index) {
    return (ShortText.is(text)
            ? (int) (text >>> (Byte.SIZE * index))
            : heap[Span.start(text) + index])
        & 0xFF;
  }
}
