package org.bitfold.analysis;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.explain.Show;

/** Shows sections on a terminal, and trees for Graphviz. Whatever they hold stays text. */
public final class TextReport {
  private static final String DIVIDER = "=".repeat(72);

  private TextReport() {}

  /** Returns the sections as lines of text. It leaves out pictures. */
  public static String render(List<Section> sections) {
    StringJoiner text = new StringJoiner("\n");
    for (Section section : sections) {
      if (section instanceof Section.Note note) {
        text.add(escape(note.text()) + "\n");
      } else if (section instanceof Section.Table table) {
        text.add(escape(table.title()) + "\n" + columns(table));
      } else if (section instanceof Section.Tree tree) {
        text.add(escape(tree.title()) + "\n" + branches(tree.root(), ""));
      } else if (section instanceof Figures.Arcs arcs) {
        text.add(TextFigures.of(arcs));
      } else if (section instanceof Figures.Intervals intervals) {
        text.add(TextFigures.of(intervals));
      } else if (section instanceof Figures.Bars bars) {
        text.add(TextFigures.of(bars));
      } else if (section instanceof Figures.Divider) {
        text.add(DIVIDER);
      }
    }
    return text.toString();
  }

  /** Lines up a table's columns: numbers to the right, words to the left. */
  public static String columns(Section.Table table) {
    List<List<String>> rows =
        Stream.concat(Stream.of(table.header()), table.rows().stream())
            .map(row -> row.stream().map(TextReport::escape).toList())
            .toList();
    boolean[] numeric = Show.numericColumns(table);
    int[] widths =
        IntStream.range(0, numeric.length)
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String gap = " ".repeat(widths[c] - row.get(c).length());
        line.add(numeric[c] ? gap + row.get(c) : row.get(c) + gap);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Returns a tree in Graphviz's language. */
  public static String dot(Section.Tree tree) {
    StringBuilder graph = new StringBuilder("digraph code {\n");
    addNode(tree.root(), "n", graph);
    return graph + "}\n";
  }

  private static String branches(Section.Node node, String indent) {
    StringBuilder text =
        new StringBuilder(escape((node.label() + " (" + node.weight() + ")").strip()) + "\n");
    for (int i = 0; i < node.children().size(); i++) {
      Section.Node child = node.children().get(i);
      boolean last = i == node.children().size() - 1;
      text.append(indent + (last ? "`-" : "|-") + escape(child.edge()) + "- ");
      text.append(branches(child, indent + (last ? "     " : "|    ")));
    }
    return text.toString();
  }

  private static void addNode(Section.Node node, String id, StringBuilder graph) {
    boolean leaf = node.children().isEmpty();
    String label = quote(leaf ? node.label() + " : " + node.weight() : "" + node.weight());
    graph.append("  " + id + " [shape=" + (leaf ? "box" : "circle") + ", label=" + label + "];\n");
    for (int i = 0; i < node.children().size(); i++) {
      Section.Node child = node.children().get(i);
      graph.append("  " + id + " -> " + id + "_" + i + " [label=" + quote(child.edge()) + "];\n");
      addNode(child, id + "_" + i, graph);
    }
  }

  private static String quote(String text) {
    return '"'
        + escape(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;")
        + '"';
  }

  /** Spells out the characters that would move the cursor, start a line or reverse the text. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else if ((c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
