package org.bitfold.codec.insight;

import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * One part of an explanation. All text is plain: whoever shows it does the escaping.
 *
 * <p>The records here are immutable, and so safe to share between threads, as long as a {@link
 * Picture}'s function is. Code that shows sections should skip any kind that it does not know.
 */
public interface Section {
  /**
   * A sentence or two.
   *
   * @param text the words
   */
  record Note(String text) implements Section {}

  /**
   * Rows of cells.
   *
   * @param title what it shows
   * @param header the columns' names
   * @param rows the cells, as many in each row as the header has
   */
  record Table(String title, List<String> header, List<List<String>> rows) implements Section {
    /**
     * Checks and copies the lists.
     *
     * @throws IllegalArgumentException if a row has more or fewer cells than the header
     */
    public Table {
      header = List.copyOf(header);
      rows = rows.stream().map(List::copyOf).toList();
      for (List<String> row : rows) {
        if (row.size() != header.size()) {
          throw new IllegalArgumentException("expected " + header.size() + " cells, found " + row);
        }
      }
    }
  }

  /**
   * A tree, such as a prefix code's.
   *
   * @param title what it shows
   * @param root the top node
   */
  record Tree(String title, Node root) implements Section {}

  /**
   * A node of a {@link Tree}.
   *
   * @param edge the label on the way from its parent
   * @param label what it stands for, or nothing for an inner node
   * @param weight its count
   * @param children the nodes below
   */
  record Node(String edge, String label, long weight, List<Node> children) {
    /** Copies the list. */
    public Node {
      children = List.copyOf(children);
    }
  }

  /**
   * A small picture.
   *
   * @param title what it shows
   * @param width its width in pixels
   * @param height its height in pixels
   * @param rgb gives the colour at a column and a row, as 0xRRGGBB
   */
  record Picture(String title, int width, int height, IntBinaryOperator rgb) implements Section {}
}
