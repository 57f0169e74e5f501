package org.bitfold.analysis;

import java.util.List;
import org.bitfold.internal.explain.Figures;

/** Draws a text in rows, with an arc from each match back to the bytes that it copies. */
final class ArcChart {
  private static final int CELL = 13;
  private static final int MARGIN = 8;

  /** A phone's screen takes this many cells in a row. */
  private static final int NARROW_COLUMNS = 26;

  private static final int LOWEST_ARC = 10;
  private static final int HIGHEST_ARC = 84;
  private static final int ROW_PITCH = 62;
  private static final int HALF_ROW = 9;

  /** Neighbouring matches take turns in these colours, so that each can be told from the next. */
  private static final List<String> COLOURS = List.of("first", "second");

  private final Figures.Arcs arcs;
  private final int columns;
  private final double firstRow;
  private final Svg svg;

  private ArcChart(Figures.Arcs arcs, int columns) {
    this.arcs = arcs;
    this.columns = columns;
    double headroom =
        arcs.matches().stream()
            .filter(match -> match.at() < columns)
            .mapToDouble(match -> rise(match.distance()))
            .max()
            .orElse(0);
    firstRow = MARGIN + headroom + HALF_ROW;
    svg = new Svg(2 * MARGIN + CELL * columns, y(arcs.text().length() - 1) + HALF_ROW + 22);
  }

  static String draw(Figures.Arcs arcs) {
    Svg narrow = new ArcChart(arcs, NARROW_COLUMNS).drawn();
    return arcs.text().length() <= NARROW_COLUMNS
        ? narrow.figure(arcs.title())
        : new ArcChart(arcs, arcs.text().length()).drawn().figure(arcs.title(), narrow);
  }

  private Svg drawn() {
    for (int i = 0; i < arcs.matches().size(); i++) {
      drawMatch(arcs.matches().get(i), COLOURS.get(i % COLOURS.size()));
    }
    for (int at = 0; at < arcs.text().length(); at++) {
      svg.text("middle letter", x(at), y(at), arcs.text().substring(at, at + 1));
    }
    return svg;
  }

  private void drawMatch(Figures.Match match, String colour) {
    int at = match.at();
    int source = at - match.distance();
    for (int cell = at; cell < at + match.length(); cell++) {
      String tip = "copied from " + match.distance() + " back";
      svg.rect(
          "copied " + colour, x(cell) - CELL / 2.0, y(cell) - HALF_ROW, CELL, 2 * HALF_ROW, tip);
    }
    boolean sameRow = source / columns == at / columns;
    double start = y(at) - HALF_ROW;
    double end = sameRow ? start : y(source) + HALF_ROW;
    // A cubic curve reaches three quarters of the way to its control points.
    double pull = sameRow ? rise(match.distance()) / 0.75 : ROW_PITCH / 2.0;
    if (sameRow && at >= columns) {
      pull = Math.min(pull, ROW_PITCH - 3 * HALF_ROW);
    }
    svg.curve("arc " + colour, x(at), start, -pull, x(source), end, sameRow ? -pull : pull);
    svg.dot(colour, x(source), end, 2.5);
    svg.text("middle faint small", x(at), y(at) + HALF_ROW + 8, Integer.toString(match.distance()));
  }

  private static double rise(int distance) {
    return Math.min(HIGHEST_ARC, LOWEST_ARC + 2.0 * distance);
  }

  private double x(int at) {
    return MARGIN + CELL * (at % columns + 0.5);
  }

  private double y(int at) {
    int row = at / columns;
    return firstRow + ROW_PITCH * row;
  }
}
