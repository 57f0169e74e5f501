package org.bitfold.analysis;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Section;

/** Draws a tree: from the top down while its leaves fit in a row, else as rings around its root. */
final class TreeChart {
  private static final int MAX_LEAVES_IN_A_ROW = 28;
  private static final int LEVEL_HEIGHT = 50;

  /** A node's place: {@code rank} counts leaves from the left, and may lie between two. */
  private record Place(double rank, int depth) {}

  private final long total;
  private final int leaves;
  private final int depth;
  private final boolean round;
  private final double width;
  private final Svg svg;
  private final List<Runnable> nodes = new ArrayList<>();
  private int placed;

  private TreeChart(Section.Node root) {
    total = Math.max(1, root.weight());
    leaves = leaves(root);
    depth = Math.max(1, depth(root));
    round = leaves > MAX_LEAVES_IN_A_ROW;
    width = round ? Math.max(600, 3.3 * leaves + 90) : Math.max(Plot.WIDTH, 38 * leaves);
    svg = new Svg(width, round ? width : depth * LEVEL_HEIGHT + 66);
  }

  static String draw(Section.Tree tree) {
    TreeChart chart = new TreeChart(tree.root());
    chart.place(tree.root(), 0);
    chart.nodes.forEach(Runnable::run);
    if (chart.round) {
      return chart.svg.figure(
          tree.title() + ": each ring is one bit, and a leaf's area shows its share");
    }
    return chart.width > Plot.WIDTH
        ? chart.svg.figure(tree.title(), SidewaysTree.draw(tree.root(), chart.leaves, chart.depth))
        : chart.svg.figure(tree.title());
  }

  private Place place(Section.Node node, int level) {
    List<Place> below = node.children().stream().map(child -> place(child, level + 1)).toList();
    Place here =
        new Place(
            below.isEmpty()
                ? placed++ + 0.5
                : (below.get(0).rank() + below.get(below.size() - 1).rank()) / 2,
            level);
    for (int i = 0; i < below.size(); i++) {
      drawEdge(here, below.get(i), node.children().get(i).edge());
    }

    nodes.add(() -> drawNode(node, here));
    return here;
  }

  private void drawEdge(Place from, Place to, String label) {
    if (!round) {
      svg.line("edge", x(from), y(from), x(to), y(to));
      svg.text(
          "middle accent",
          (x(from) + x(to)) / 2 + (x(to) < x(from) ? -8 : 8),
          (y(from) + y(to)) / 2 - 5,
          label);
      return;
    }
    // Along the parent's ring, then straight out.
    Place last = from;
    int steps = 1 + (int) (Math.abs(to.rank() - from.rank()) * 90 / leaves);
    for (int step = 1; step <= steps + 1; step++) {
      Place next =
          step > steps
              ? to
              : new Place(from.rank() + (to.rank() - from.rank()) * step / steps, from.depth());
      svg.line("edge", x(last), y(last), x(next), y(next));
      last = next;
    }
  }

  private void drawNode(Section.Node node, Place place) {
    boolean leaf = node.children().isEmpty();
    if (!round) {
      svg.dot(leaf ? "leaf" : "node", x(place), y(place), 15);
      svg.text(
          leaf ? "middle" : "middle small",
          x(place),
          y(place),
          leaf ? node.label() : brief(node.weight()));
      svg.text("middle faint small", x(place), y(place) + 24, leaf ? brief(node.weight()) : "");
    } else if (leaf) {
      Place rim = new Place(place.rank(), depth + 1);
      svg.line("grid", x(place), y(place), x(rim), y(rim));
      svg.dot("best", x(place), y(place), 1.5 + 22 * Math.sqrt((double) node.weight() / total));
      double degrees = 360 * place.rank() / leaves - 90;
      svg.turnedText(
          (leaves > 128 ? "small " : "") + (degrees > 90 ? "end" : ""),
          x(rim),
          y(rim),
          degrees > 90 ? degrees - 180 : degrees,
          node.label());
    }
  }

  private double x(Place place) {
    return round
        ? width / 2 + radius(place) * Math.sin(2 * Math.PI * place.rank() / leaves)
        : width * place.rank() / leaves;
  }

  private double y(Place place) {
    return round
        ? width / 2 - radius(place) * Math.cos(2 * Math.PI * place.rank() / leaves)
        : 20 + place.depth() * LEVEL_HEIGHT;
  }

  private double radius(Place place) {
    return place.depth() > depth ? width / 2 - 36 : (width / 2 - 48) * place.depth() / depth;
  }

  static String brief(long weight) {
    int power = (Long.toString(weight).length() - 2) / 3;
    return power == 0
        ? Long.toString(weight)
        : Math.round(weight / Math.pow(1000, power)) + "kMGTP".substring(power - 1, power);
  }

  private static int leaves(Section.Node node) {
    return Math.max(1, node.children().stream().mapToInt(TreeChart::leaves).sum());
  }

  private static int depth(Section.Node node) {
    return node.children().stream().mapToInt(child -> 1 + depth(child)).max().orElse(0);
  }
}
