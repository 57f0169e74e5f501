package org.bitfold.internal.records.read;

import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Grouping;
import org.bitfold.internal.records.format.Insert;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;

/** The loops that make a list of texts from the pool, or from the lists within it. */
final class TextSteps {
  private static final int HEX_DIGIT_BITS = 4;
  private static final int HEX_DIGIT_MASK = (1 << HEX_DIGIT_BITS) - 1;

  private final Heap heap;

  TextSteps(Heap heap) {
    this.heap = heap;
  }

  void takeTerminated(byte terminator, Longs list) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      list.set(i, heap.pooledUntil(terminator));
    }
  }

  /** Replaces each length by that many bytes of the pool. */
  void takeSized(Longs list) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      list.set(i, heap.pooled(list.get(i)));
    }
  }

  void wrap(long prefix, long suffix, Longs list) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      list.set(i, heap.concatenated(prefix, list.get(i), suffix));
    }
  }

  void splice(Longs inserts, Longs manners, Longs endings, Longs list) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      int manner = Frame.index(manners.get(i), Insert.UNQUOTED + 1, "the manner of an insert");
      long insert =
          manner == Insert.NONE
              ? ShortText.EMPTY
              : inserts.get(Frame.index(i, inserts.count(), "an insert's row"));
      insert = manner == Insert.UNQUOTED ? withoutEnds(insert) : insert;
      list.set(i, heap.concatenated(list.get(i), insert, endings.get(i)));
    }
  }

  private static long withoutEnds(long text) throws CorruptDataException {
    if (!ShortText.is(text)) {
      return Span.between(Span.start(text) + 1, Span.end(text) - 1);
    } else if (ShortText.length(text) < 2) {
      throw new CorruptDataException("an insert is too short to lose a byte at each end");
    }
    return ShortText.of(text >>> Byte.SIZE, ShortText.length(text) - 2);
  }

  /** Adds separators and quotes to each text. */
  void dress(Grouping grouping, Longs list) throws CorruptDataException {
    // A text is written before its length is checked, so it may reach into the heap's slack.
    assert heap.hasSlack(Grouping.MAX_DRESSED);
    byte[] plain = new byte[Grouping.MAX_PLAIN];
    for (int i = 0; i < list.count(); i++) {
      int length = Heap.copy(heap.bytes(), list.get(i), plain, 0, plain.length);
      list.set(i, heap.builtUntil(grouping.dress(plain, length, heap.bytes(), heap.top())));
    }
  }

  /** Replaces each number by its hex digits. */
  void printHex(int minDigits, boolean capitals, Longs list) throws CorruptDataException {
    // A text is written before its length is checked, so it may reach into the heap's slack.
    assert heap.hasSlack(PayloadLimits.MAX_HEX_DIGITS);
    byte[] bytes = heap.bytes();
    int letterGap = (capitals ? 'A' : 'a') - '0' - 10;
    for (int i = 0; i < list.count(); i++) {
      long value = list.get(i);
      int start = heap.top();
      int end =
          start
              + Math.max(
                  minDigits,
                  PayloadLimits.MAX_HEX_DIGITS - Long.numberOfLeadingZeros(value) / HEX_DIGIT_BITS);
      for (int at = end - 1; at >= start; at--, value >>>= HEX_DIGIT_BITS) {
        int digit = (int) value & HEX_DIGIT_MASK;
        // The sign of 9 - digit tells letters from digits without a branch.
        bytes[at] = (byte) ('0' + digit + (Branchless.maskIfNegative(9 - digit) & letterGap));
      }
      list.set(i, heap.builtUntil(end));
    }
  }
}
