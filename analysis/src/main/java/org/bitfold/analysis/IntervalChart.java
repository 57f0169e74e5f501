package org.bitfold.analysis;

import java.util.List;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Draws each interval as a bar, with the part that its symbol keeps opening out into the next. */
final class IntervalChart {
  private static final int LEFT = 34;
  private static final int RIGHT = Plot.WIDTH - 8;
  private static final int ROW_PITCH = 54;
  private static final int BAR_HEIGHT = 12;
  private static final int TOP = 20;

  /** A part of 1/4,096 would be too thin to see. */
  private static final double THINNEST = 1.5;

  private IntervalChart() {}

  static String draw(Figures.Intervals intervals) {
    List<Figures.Narrowing> steps = intervals.steps();
    Svg svg = new Svg(Plot.WIDTH, TOP + ROW_PITCH * (steps.size() - 1) + BAR_HEIGHT + 6);
    for (int i = 0; i < steps.size(); i++) {
      Figures.Narrowing step = steps.get(i);
      double top = TOP + ROW_PITCH * i;
      double from = LEFT + step.start() * (RIGHT - LEFT);
      double wide = Math.max(THINNEST, step.share() * (RIGHT - LEFT));
      if (i + 1 < steps.size()) {
        svg.line("bound", from, top + BAR_HEIGHT, LEFT, top + ROW_PITCH);
        svg.line("bound", from + wide, top + BAR_HEIGHT, RIGHT, top + ROW_PITCH);
      }
      svg.rect("pale", LEFT, top, RIGHT - LEFT, BAR_HEIGHT, step.low() + " to " + step.high());
      svg.rect(
          "accent", from, top, wide, BAR_HEIGHT, "probability " + Show.decimal(step.share(), 4));
      svg.text("end", LEFT - 6, top + BAR_HEIGHT / 2.0, step.symbol());
      svg.text("faint halo", LEFT, top - 9, step.low());
      svg.text("end faint halo", RIGHT, top - 9, step.high());
    }
    return svg.figure(intervals.title());
  }
}
