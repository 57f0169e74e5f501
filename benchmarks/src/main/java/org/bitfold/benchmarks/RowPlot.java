package org.bitfold.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Draws size against speed, once for each direction. Points are numbered, so that none is hidden by
 * a label.
 */
final class RowPlot {
  private static final int PANEL_WIDTH = 620;
  private static final int PANEL_HEIGHT = 330;
  private static final int MARGIN = 55;
  private static final int LINE = 17;

  private final StringBuilder svg = new StringBuilder();
  private final List<Row> rows;

  private RowPlot(List<Row> rows) {
    this.rows = rows;
  }

  static String svg(List<Row> rows) {
    RowPlot plot = new RowPlot(rows);
    plot.panel(20, "compress", Row::compress);
    plot.panel(20 + PANEL_HEIGHT + MARGIN, "decompress", row -> Optional.of(row.decompress()));
    for (int i = 0; i < rows.size(); i++) {
      plot.point(2 * MARGIN + PANEL_WIDTH - 20, 20 + LINE * i, i);
      plot.text(2 * MARGIN + PANEL_WIDTH - 6, 20 + LINE * i, "start", rows.get(i).label());
    }
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 "
        + (PANEL_WIDTH + 2 * MARGIN + 230)
        + " "
        + Math.max(2 * (PANEL_HEIGHT + MARGIN) + 20, LINE * rows.size() + 30)
        + "' font-family='sans-serif' font-size='12' fill='#222'>\n<rect width='100%' height='100%' fill='white'/>\n"
        + plot.svg
        + "</svg>\n";
  }

  private void panel(int top, String direction, Function<Row, Optional<Row.Speed>> speed) {
    double[] logs =
        rows.stream()
            .flatMap(row -> speed.apply(row).stream())
            .mapToDouble(known -> Math.log10(known.mean()))
            .toArray();
    int slowest = (int) Math.floor(Arrays.stream(logs).min().orElse(0));
    int decades = (int) Math.floor(Arrays.stream(logs).max().orElse(0)) + 1 - slowest;
    DoubleSummaryStatistics percents =
        rows.stream().mapToDouble(row -> 100 / row.ratio()).summaryStatistics();
    int tick = percents.getMax() < 25 ? 2 : 10;
    int least = tick * (int) (percents.getMin() / tick);
    int span = tick * (int) (percents.getMax() / tick + 1) - least;
    for (int decade = 0; decade <= decades; decade++) {
      int x = MARGIN + PANEL_WIDTH * decade / decades;
      svg.append("<path stroke='#ddd' d='M" + x + " " + top + "v" + PANEL_HEIGHT + "'/>\n");
      text(
          x,
          top + PANEL_HEIGHT + 16,
          "middle",
          BigDecimal.ONE.scaleByPowerOfTen(slowest + decade).toPlainString());
    }
    for (int percent = 0; percent <= span; percent += Math.max(tick, span / 100 * 10)) {
      int y = top + PANEL_HEIGHT - PANEL_HEIGHT * percent / span;
      svg.append("<path stroke='#ddd' d='M" + MARGIN + " " + y + "h" + PANEL_WIDTH + "'/>\n");
      text(MARGIN - 12, y, "end", (least + percent) + "%");
    }
    text(
        MARGIN + PANEL_WIDTH / 2,
        top + PANEL_HEIGHT + 33,
        "middle",
        "size against MB/s to " + direction + "; lower right is better");
    for (int i = 0; i < rows.size(); i++) {
      Optional<Row.Speed> known = speed.apply(rows.get(i));
      if (known.isPresent()) {
        point(
            MARGIN + (int) (PANEL_WIDTH * (Math.log10(known.get().mean()) - slowest) / decades),
            top + (int) (PANEL_HEIGHT * (1 - (100 / rows.get(i).ratio() - least) / span)),
            i);
      }
    }
  }

  private void point(int x, int y, int index) {
    svg.append(
        "<circle cx='"
            + x
            + "' cy='"
            + y
            + "' r='8' stroke='white' fill='"
            + (rows.get(index).isPeer() ? "#f2b872" : "#9cc7f0")
            + "'/>");
    svg.append(
        "<text x='"
            + x
            + "' y='"
            + (y + 3)
            + "' text-anchor='middle' font-size='9'>"
            + (index + 1)
            + "</text>\n");
  }

  private void text(int x, int y, String anchor, String text) {
    svg.append(
        "<text x='"
            + x
            + "' y='"
            + (y + 4)
            + "' text-anchor='"
            + anchor
            + "'>"
            + text.replace("&", "&amp;").replace("<", "&lt;")
            + "</text>\n");
  }
}
