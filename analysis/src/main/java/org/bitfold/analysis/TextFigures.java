package org.bitfold.analysis;

import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Draws the figures of an explanation in characters. */
final class TextFigures {
  private static final int INTERVAL_WIDTH = 64;
  private static final int BAR_WIDTH = 40;

  private TextFigures() {}

  /** Below the text, each match gets a line that runs from its source to its bytes. */
  static String of(Figures.Arcs arcs) {
    StringBuilder text = titled(arcs.title()).append(TextReport.escape(arcs.text())).append('\n');
    for (Figures.Match match : arcs.matches()) {
      text.append(" ".repeat(match.at() - match.distance()))
          .append('`')
          .append("-".repeat(match.distance() - 1))
          .append("^".repeat(match.length()))
          .append('\n');
    }
    return text + (arcs.matches().isEmpty() ? "(no match)\n" : "");
  }

  static String of(Figures.Intervals intervals) {
    StringBuilder text = titled(intervals.title());
    for (Figures.Narrowing step : intervals.steps()) {
      int from = Math.min(INTERVAL_WIDTH - 1, (int) (step.start() * INTERVAL_WIDTH));
      long end = Math.round((step.start() + step.share()) * INTERVAL_WIDTH);
      int to = (int) Math.max(from + 1, Math.min(INTERVAL_WIDTH, end));
      text.append('[')
          .append(".".repeat(from))
          .append("#".repeat(to - from))
          .append(".".repeat(INTERVAL_WIDTH - to))
          .append(") " + TextReport.escape(step.symbol()) + "\n");
    }
    return text.toString();
  }

  /** A negative value's bar is drawn in minus signs. */
  static String of(Figures.Bars bars) {
    StringBuilder text = titled(bars.title());
    int labelWidth = bars.bars().stream().mapToInt(bar -> bar.label().length()).max().orElse(0);
    for (Figures.Bar bar : bars.bars()) {
      int length = (int) Math.round(BAR_WIDTH * Math.abs(bar.value()) / bars.scale());
      text.append(TextReport.escape(bar.label()))
          .append(" ".repeat(labelWidth - bar.label().length()))
          .append(" |" + (bar.value() < 0 ? "-" : "#").repeat(length))
          .append(" " + Show.decimal(bar.value(), 3) + "\n");
    }
    return text.toString();
  }

  private static StringBuilder titled(String title) {
    return new StringBuilder(TextReport.escape(title)).append('\n');
  }
}
