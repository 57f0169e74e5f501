package org.bitfold.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;

/**
 * Holds a codec to what {@link Measurable} and {@link Meter} promise. A result may depend on where
 * the updates cut the stream, so every run cuts it alike.
 */
final class MeterChecks {
  private static final int UPDATE_LENGTH = 8191;

  /** A sum may come out in another order, and so differ in its last bits. */
  private static final double TOLERANCE = 1e-9;

  private MeterChecks() {}

  static void check(Measurable codec, byte[] input) {
    double alone = measure(codec, input, Source::of);
    Rule.require(
        agree(alone, measureBesideAnother(codec, input)),
        "A meter's result depends on other meters. Return a new one from each call of meter(), and"
            + " keep no state in a static field or a field of the codec");
    Rule.require(
        agree(alone, measure(codec, input, ArrayChecks::amidOtherBytes)),
        "The result depends on where the bytes start in their array" + ArrayChecks.POSITION_ADVICE);
  }

  private static double measure(Measurable codec, byte[] input, Function<byte[], Source> lend) {
    Meter meter = Calls.result("meter()", codec::meter);
    for (int at = 0; at < input.length; at += UPDATE_LENGTH) {
      update(meter, input, at, lend);
    }
    return read(meter);
  }

  private static double measureBesideAnother(Measurable codec, byte[] input) {
    byte[] otherInput = SeededInputs.mixed(new Random(10), input.length + UPDATE_LENGTH);
    Meter meter = Calls.result("meter()", codec::meter);
    Meter other = Calls.result("meter()", codec::meter);
    for (int at = 0; at < otherInput.length; at += UPDATE_LENGTH) {
      update(other, otherInput, at, Source::of);
      if (at < input.length) {
        update(meter, input, at, Source::of);
      }
    }
    return read(meter);
  }

  private static void update(Meter meter, byte[] input, int at, Function<byte[], Source> lend) {
    byte[] piece = Arrays.copyOfRange(input, at, Math.min(input.length, at + UPDATE_LENGTH));
    Source bytes = lend.apply(piece).atStreamOffset(at);
    byte[] before = bytes.array().clone();
    Calls.run("update()", () -> meter.update(bytes));
    Rule.require(Arrays.equals(bytes.array(), before), "update() changed its input");
  }

  private static double read(Meter meter) {
    double bits = Calls.result("bits()", meter::bits);
    Rule.require(
        Double.isFinite(bits) && bits >= 0,
        "bits() returned " + bits + ", and not a finite number of 0 or more");
    Calls.result("measureName()", meter::measureName);
    Transcript.of("details()", Calls.result("details()", meter::details));
    return bits;
  }

  private static boolean agree(double one, double other) {
    return Math.abs(one - other) <= TOLERANCE * Math.max(1, one);
  }
}
