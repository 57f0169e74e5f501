package org.bitfold.internal.records.read;

import java.util.Arrays;
import java.util.Base64;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Base64Style;
import org.bitfold.internal.records.format.Binary;
import org.bitfold.internal.records.format.Digits;
import org.bitfold.internal.records.format.DoublePrinter;
import org.bitfold.internal.records.format.Grouping;
import org.bitfold.internal.records.format.Insert;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Notation;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;

/** The loops that make a list of texts from the pool, or from the lists within it. */
final class TextSteps {
  private static final int HEX_DIGIT_BITS = 4;
  private static final int HEX_DIGIT_MASK = (1 << HEX_DIGIT_BITS) - 1;

  /** Base64 has no padding after a multiple of three bytes. */
  private static final int BASE64_PIECE = 3 << 10;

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

  /** Adds the length of each text to the sum in the same row, if there is one. */
  static void addLengths(Longs texts, Longs sums) {
    for (int i = Math.min(texts.count(), sums.count()) - 1; i >= 0; i--) {
      sums.set(i, sums.get(i) + Heap.length(texts.get(i)));
    }
  }

  /** Adds spaces before or after each text that is shorter than a width. */
  void pad(int width, boolean after, Longs list) throws CorruptDataException {
    for (int i = 0; i < list.count(); i++) {
      long text = list.get(i);
      int spaces = Math.max(0, width - Heap.length(text));
      if (width <= ShortText.MAX_LENGTH && ShortText.is(text)) {
        list.set(i, ShortText.padded(text, spaces, after));
      } else {
        int at = after ? heap.top() : heap.addSpaces(heap.top(), spaces);
        at = Heap.copy(heap.bytes(), text, heap.bytes(), at, heap.buildLimit());
        list.set(i, heap.builtUntil(after ? heap.addSpaces(at, spaces) : at));
      }
    }
  }

  /** Replaces each length by that many bytes of the pool, in base64. */
  void printBase64(Base64Style style, Longs list) throws CorruptDataException {
    Base64.Encoder encoder = style.encoder();
    for (int i = 0; i < list.count(); i++) {
      int from = heap.poolTaken();
      heap.pooled(list.get(i));
      int at = heap.top();
      // A long text goes in pieces, so that its copies stay small.
      for (int end = heap.poolTaken(); from < end; from += BASE64_PIECE) {
        byte[] piece =
            encoder.encode(
                Arrays.copyOfRange(heap.bytes(), from, Math.min(end, from + BASE64_PIECE)));
        at =
            Heap.copyExactly(
                piece, Span.between(0, piece.length), heap.bytes(), at, heap.buildLimit());
      }
      list.set(i, heap.builtUntil(at));
    }
  }

  /** Replaces each number by its bytes. */
  void printBinary(Binary binary, Longs list) throws CorruptDataException {
    assert heap.hasSlack(Binary.MAX_WIDTH);
    for (int i = 0; i < list.count(); i++) {
      int width = binary.width(list.get(i));
      if (width > Binary.MAX_WIDTH) {
        throw new CorruptDataException(
            "the number " + list.get(i) + " has more than 8 groups of 7 bits");
      }
      Words.putLong(heap.bytes(), heap.top(), binary.word(list.get(i), width));
      list.set(i, heap.builtUntil(heap.top() + width));
    }
  }

  /** Replaces the bits of each double by its text. A recent text is copied, not printed again. */
  void printDoubles(Notation notation, Longs list, long[] recent) throws CorruptDataException {
    assert heap.hasSlack(Notation.MAX_LENGTH + Digits.OVERRUN);
    DoublePrinter printer = new DoublePrinter(notation);
    // Each slot is a pair: the bits, and the text or 0.
    int slots = Math.min(recent.length / 2, 2 * Integer.highestOneBit(list.count()));
    Arrays.fill(recent, 0, 2 * slots, 0);
    for (int i = 0; i < list.count(); i++) {
      long bits = list.get(i);
      int pair =
          2 * (int) ((bits * GoldenRatio.FRACTION_64) >>> Long.numberOfLeadingZeros(slots - 1));
      int end =
          recent[pair] == bits && recent[pair + 1] != 0
              ? Heap.copy(
                  heap.bytes(), recent[pair + 1], heap.bytes(), heap.top(), heap.buildLimit())
              : printer.print(bits, heap.bytes(), heap.top());
      if (end < 0) {
        throw new CorruptDataException(
            "the double " + Double.longBitsToDouble(bits) + " has no text in its notation");
      }
      recent[pair] = bits;
      recent[pair + 1] = heap.builtUntil(end);
      list.set(i, recent[pair + 1]);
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
