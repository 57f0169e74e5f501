package org.bitfold.arithmetic;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeEncoder;
import org.bitfold.internal.text.Show;

/** Runs the model and the coder, and reads the interval off after each of the first bytes. */
final class IntervalExplanation {
  private static final int MAX_STEPS = 16;

  private IntervalExplanation() {}

  static List<Section> of(byte[] bytes, int order) throws IOException {
    Sink written = Sink.growing();
    RangeEncoder coder = new RangeEncoder(written);
    ContextModel model = new ContextModel();
    model.reset(order, bytes.length);
    List<List<String>> steps = new ArrayList<>();
    BigDecimal width = BigDecimal.ONE;
    for (int i = 0; i < bytes.length; i++) {
      model.code(coder, bytes[i] & 0xFF);
      if (i < MAX_STEPS) {
        int scale = written.size() + RangeEncoder.WINDOW_BYTES;
        BigDecimal low = fraction(written).add(fraction(BigInteger.valueOf(coder.low()), scale));
        BigDecimal narrowed = fraction(BigInteger.valueOf(coder.range()), scale);
        double share = narrowed.divide(width, MathContext.DECIMAL64).doubleValue();
        width = narrowed;
        steps.add(
            Show.row(
                Show.bytes(bytes, Math.max(0, i - order), i),
                Show.symbol(bytes[i] & 0xFF),
                Show.decimal(share, 4),
                Show.decimal(-Math.log(share) / Math.log(2), 2),
                digits(low, width),
                digits(low.add(width), width)));
      }
    }
    coder.finish();
    return List.of(
        new Section.Table(
            "The interval narrows",
            List.of("context", "byte", "probability", "bits", "from", "to"),
            steps),
        new Section.Note(
            (bytes.length > MAX_STEPS ? (bytes.length - MAX_STEPS) + " more steps are cut. " : "")
                + "The bytes written, read as a fraction in base 256, lie in every interval."),
        Show.facts(
            "Totals",
            "fraction written",
            digits(fraction(written), width),
            "total bits",
            8L * written.size(),
            "at 8 bits a symbol",
            8L * bytes.length,
            "saving",
            Show.saving(8.0 * written.size(), bytes.length)));
  }

  private static BigDecimal fraction(Sink written) {
    // No interval that is shown is narrow enough for later bytes to matter.
    int count = Math.min(written.size(), 16 * MAX_STEPS + RangeEncoder.WINDOW_BYTES);
    return fraction(new BigInteger(1, written.written().array(), 0, count), count);
  }

  private static BigDecimal fraction(BigInteger numerator, int bytes) {
    return new BigDecimal(numerator).divide(BigDecimal.valueOf(256).pow(bytes));
  }

  /** Shows two more decimals than it takes to tell the ends of an interval apart. */
  private static String digits(BigDecimal value, BigDecimal width) {
    return value
        .setScale(width.scale() - width.precision() + 3, RoundingMode.FLOOR)
        .toPlainString();
  }
}
