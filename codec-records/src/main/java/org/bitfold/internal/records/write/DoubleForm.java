package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.records.format.Digits;
import org.bitfold.internal.records.format.DoublePrinter;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Notation;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** Doubles as a program prints them, such as {@code 0.30000000000000004} or {@code 1.5e-07}. */
final class DoubleForm implements NumberForm {
  /** The log2 of the most recent texts that are remembered, so as not to be checked again. */
  private static final int MAX_RECENT_BITS = 10;

  private final Notation notation;
  private final boolean floats;
  private final Numeral numeral = new Numeral();
  private final DoublePrinter printer;
  private final byte[] printed = new byte[Notation.MAX_LENGTH + Digits.OVERRUN];

  /** If {@code floats}, each text is taken for the nearest 32-bit float. */
  private DoubleForm(Notation notation, boolean floats) {
    this.notation = notation;
    this.floats = floats;
    printer = new DoublePrinter(notation);
  }

  /** Returns the form that fits most of a sample, if that is at least {@code needed} of it. */
  static @Nullable DoubleForm guess(byte[] bytes, Longs sample, int needed) {
    NotationGuess guess = new NotationGuess(bytes, sample, needed);
    if (guess.numbers() < needed || guess.areIntegers()) {
      return null;
    }
    DoubleForm best = null;
    int bestFits = needed - 1;
    for (Notation notation : guess.notations()) {
      for (int choice = guess.mayBeFloats() ? 0 : 1;
          choice < 2 && bestFits < guess.numbers();
          choice++) {
        DoubleForm form = new DoubleForm(notation, choice == 0);
        int fits = form.fits(bytes, sample, bestFits);
        best = fits > bestFits ? form : best;
        bestFits = Math.max(fits, bestFits);
      }
    }
    return best;
  }

  /** Counts the texts that fit, but gives up once they cannot be more than {@code toBeat}. */
  private int fits(byte[] bytes, Longs sample, int toBeat) {
    int fits = sample.count();
    for (int i = 0; i < sample.count() && fits > toBeat; i++) {
      fits -= parse(bytes, sample.get(i)) == MISFIT ? 1 : 0;
    }
    return fits;
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {
    int bits = Math.min(MAX_RECENT_BITS, PayloadLimits.bits(texts.count()));
    int[] recentRows = new int[1 << bits];
    for (int i = 0; i < texts.count(); i++) {
      long text = texts.get(i);
      int slot =
          (int) (Lanes.hash(bytes, Span.start(text), Span.length(text)) >>> (Long.SIZE - bits));
      int row = recentRows[slot];
      recentRows[slot] = i;
      numbers.set(
          i,
          row < i && Lanes.same(bytes, texts.get(row), text)
              ? numbers.get(row)
              : parse(bytes, text));
    }
  }

  /** The bits of -0.0 are those of {@link #MISFIT}, so it is always an exception. */
  private long parse(byte[] bytes, long text) {
    if (!numeral.scan(bytes, text)) {
      return MISFIT;
    }
    long bits = Double.doubleToRawLongBits(floats ? (float) numeral.value() : numeral.value());
    int end = printer.print(bits, printed, 0);
    return end >= 0 && Arrays.equals(printed, 0, end, bytes, Span.start(text), Span.end(text))
        ? bits
        : MISFIT;
  }

  @Override
  public boolean givesDoubles() {
    return true;
  }

  @Override
  public String description() {
    return floats ? "32-bit floats" : "doubles";
  }

  @Override
  public void sketch(Sketcher sketcher) {
    sketcher.addSigns('0', '-', '+', notation.point(), notation.scientific().letter());
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.NOTATED, texts);
    out.writeByte(notation.rounding());
    if (notation.rounding() >= Notation.SIGNIFICANT) {
      out.writeByte(notation.precision());
    }
    out.writeByte(notation.point());
    out.writeByte(-notation.plain().leastExponent());
    out.writeByte(notation.plain().greatestExponent() + 1);
    out.writeByte(notation.plain().minPlaces());
    out.writeByte(notation.plain().bareFraction() ? 1 : 0);
    out.writeByte(notation.scientific().minPlaces());
    out.writeByte(notation.scientific().letter());
    out.writeByte(notation.scientific().plus() ? 1 : 0);
    out.writeByte(notation.scientific().minExponentDigits());
  }
}
