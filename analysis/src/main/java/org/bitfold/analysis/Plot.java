package org.bitfold.analysis;

import java.util.function.DoubleFunction;
import org.bitfold.internal.explain.Show;

/** A frame with two labelled axes, that turns values into places. */
final class Plot {
  static final int WIDTH = 440;
  static final int RIGHT = WIDTH - 18;
  static final int TOP = 26;

  /**
   * An axis from {@code min} to {@code max} with a tick every {@code step}, or none if that is 0.
   */
  record Axis(String title, double min, double max, double step, DoubleFunction<String> tick) {
    /** Returns an axis from 0 with round ticks, that just holds a value. */
    static Axis upTo(String title, double largest) {
      double rough = Math.max(largest, 1e-9) / 5;
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power * (rough / power > 5 ? 10 : rough / power > 2 ? 5 : rough / power > 1 ? 2 : 1);
      int places = (int) Math.max(0, -Math.floor(Math.log10(step)));
      return new Axis(
          title,
          0,
          Math.max(1, Math.ceil(largest / step)) * step,
          step,
          value -> Show.decimal(value, places));
    }
  }

  final Svg svg;
  final int left;
  final int bottom;
  private final Axis across;
  private final Axis up;

  Plot(Axis across, Axis up, int left, int height) {
    this.across = across;
    this.up = up;
    this.left = left;
    this.bottom = TOP + height;
    svg = new Svg(WIDTH, bottom + 44);
    for (double value = across.min();
        across.step() > 0 && value <= across.max() + across.step() / 100;
        value += across.step()) {
      svg.line("grid", x(value), TOP, x(value), bottom);
      svg.text("middle faint", x(value), bottom + 13, across.tick().apply(value));
    }
    for (double value = up.min();
        up.step() > 0 && value <= up.max() + up.step() / 100;
        value += up.step()) {
      svg.line("grid", left, y(value), RIGHT, y(value));
      svg.text("end faint", left - 6, y(value), up.tick().apply(value));
    }
    svg.text("middle", (left + RIGHT) / 2.0, bottom + 33, across.title());
    svg.turnedText("middle", 9, (TOP + bottom) / 2.0, -90, up.title());
  }

  double x(double value) {
    return left + (value - across.min()) / (across.max() - across.min()) * (RIGHT - left);
  }

  double y(double value) {
    return bottom - (value - up.min()) / (up.max() - up.min()) * (bottom - TOP);
  }
}
