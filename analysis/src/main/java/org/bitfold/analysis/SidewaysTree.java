package org.bitfold.analysis;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Section;

/** Draws a tree with its root on the left and a row for each leaf, which fits a narrow screen. */
final class SidewaysTree {
  private static final int WIDTH = 360;
  private static final int ROW_PITCH = 22;
  private static final int LEFT = 8;
  private static final int ROOM_FOR_LABELS = 90;

  private final Svg svg;
  private final double levelWidth;
  private int placed;

  private SidewaysTree(int leaves, int depth) {
    svg = new Svg(WIDTH, ROW_PITCH * (leaves + 0.5));
    levelWidth = (double) (WIDTH - LEFT - ROOM_FOR_LABELS) / depth;
  }

  static Svg draw(Section.Node root, int leaves, int depth) {
    SidewaysTree tree = new SidewaysTree(leaves, depth);
    tree.place(root, LEFT);
    return tree.svg;
  }

  /** Draws a node and all below it, and returns the height at which the node stands. */
  private double place(Section.Node node, double x) {
    if (node.children().isEmpty()) {
      double y = ROW_PITCH * (placed++ + 0.75);
      svg.dot("best", x, y, 3);
      svg.text("", x + 8, y, node.label() + " (" + TreeChart.brief(node.weight()) + ")");
      return y;
    }
    List<Double> heights = new ArrayList<>();
    for (Section.Node child : node.children()) {
      double y = place(child, x + levelWidth);
      svg.line("edge", x, y, x + levelWidth, y);
      svg.text("accent small", x + 4, y - 6, child.edge());
      heights.add(y);
    }
    double top = heights.get(0);
    double bottom = heights.get(heights.size() - 1);
    svg.line("edge", x, top, x, bottom);
    return (top + bottom) / 2;
  }
}
