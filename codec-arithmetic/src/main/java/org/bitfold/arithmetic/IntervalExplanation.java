package org.bitfold.arithmetic;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeEncoder;
import org.bitfold.internal.explain.Entropy;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Runs the model and the coder, and reads the interval off after each of the first bytes. */
final class IntervalExplanation {
  private static final int MAX_STEPS = 16;

  /** The ends of later intervals have too many digits to label a drawing. */
  private static final int MAX_DRAWN = 11;

  /** The codec writes the order before the coder starts. */
  private static final int ORDER_BITS = Byte.SIZE;

  private final Sink written = Sink.growing();
  private final RangeEncoder coder = new RangeEncoder(written);
  private final List<List<String>> steps = new ArrayList<>();
  private final List<Figures.Narrowing> drawn = new ArrayList<>();

  // The interval after the last step that is shown.
  private BigDecimal low = BigDecimal.ZERO;
  private BigDecimal width = BigDecimal.ONE;

  private IntervalExplanation() {}

  static List<Section> of(byte[] bytes, int order) throws IOException {
    return new IntervalExplanation().follow(bytes, order);
  }

  private List<Section> follow(byte[] bytes, int order) throws IOException {
    ContextModel model = new ContextModel();
    model.reset(order, bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      model.code(coder, bytes[i] & 0xFF);
      if (i < MAX_STEPS) {
        addStep(Show.bytes(bytes, Math.max(0, i - order), i), Example.symbol(bytes[i] & 0xFF));
      }
    }
    // The final interval's width is the product of all the probabilities.
    double information = (double) Byte.SIZE * scale() - Entropy.log2((double) coder.range());
    coder.finish();
    long totalBits = (long) Byte.SIZE * written.size();
    return List.of(
        new Section.Note(
            "The interval starts as 0 to 1, and each byte keeps a part of it as large as the byte's"
                + " probability. The bytes written, read as a fraction in base 256, lie in every"
                + " one of these intervals."),
        new Figures.Intervals("Each byte keeps a part, which the next row enlarges", drawn),
        Show.firstRowsOf(
            bytes.length,
            "Steps that narrow the interval",
            List.of("context", "byte", "probability", "bits", "from", "to"),
            steps),
        Show.facts(
            "Totals",
            "fraction written",
            digits(fraction(written)),
            "information: the sum of the bytes' bits",
            Show.decimal(information, 1),
            "overhead: the coder's ending",
            Show.decimal(totalBits - information, 1),
            "total bits",
            totalBits,
            "at 8 bits a symbol",
            (long) Byte.SIZE * bytes.length,
            "saving",
            Show.saving((double) totalBits, bytes.length)),
        new Section.Note(
            "An ideal coder would end within 2 bits of the information. This one writes three bytes"
                + " at a time, which is faster, so its ending rounds up to a multiple of 24 bits."
                + " That is paid once for a block, however long. A payload also has "
                + ORDER_BITS
                + " bits that give the order."));
  }

  private void addStep(String context, String symbol) {
    BigDecimal newLow = fraction(written).add(fraction(BigInteger.valueOf(coder.low()), scale()));
    BigDecimal newWidth = fraction(BigInteger.valueOf(coder.range()), scale());
    double share = newWidth.divide(width, MathContext.DECIMAL64).doubleValue();
    if (drawn.size() < MAX_DRAWN) {
      double start = newLow.subtract(low).divide(width, MathContext.DECIMAL64).doubleValue();
      drawn.add(new Figures.Narrowing(symbol, digits(low), digits(low.add(width)), start, share));
    }
    low = newLow;
    width = newWidth;
    steps.add(
        Show.row(
            context,
            symbol,
            Show.decimal(share, 4),
            Show.decimal(-Entropy.log2(share), 2),
            digits(low),
            digits(low.add(width))));
  }

  /** Returns how many bytes after the point the coder's window ends. */
  private int scale() {
    return written.size() + RangeEncoder.WINDOW_BYTES;
  }

  private static BigDecimal fraction(Sink written) {
    // No interval that is shown is narrow enough for later bytes to matter.
    int count = Math.min(written.size(), 16 * MAX_STEPS + RangeEncoder.WINDOW_BYTES);
    return fraction(new BigInteger(1, written.written().array(), 0, count), count);
  }

  private static BigDecimal fraction(BigInteger numerator, int bytes) {
    return new BigDecimal(numerator).divide(BigDecimal.valueOf(256).pow(bytes));
  }

  /** Shows two more decimals than it takes to tell the ends of the interval apart. */
  private String digits(BigDecimal value) {
    return value
        .setScale(width.scale() - width.precision() + 3, RoundingMode.FLOOR)
        .toPlainString();
  }
}
