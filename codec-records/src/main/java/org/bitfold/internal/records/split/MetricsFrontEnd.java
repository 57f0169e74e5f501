package org.bitfold.internal.records.split;

import java.util.List;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Splits metrics, as in {@code name{label="x"} 12.5 1700000000}. All series share their columns,
 * since one may have a single line. Its name is then the key that predicts its value.
 */
final class MetricsFrontEnd implements FrontEnd {
  private static final List<String> NAMES =
      List.of(
          "series",
          "value",
          "time",
          "(name in help)",
          "help",
          "(name in type)",
          "type",
          "(other lines)");

  // The columns, as places in NAMES. The text of a comment follows its name.
  private static final int SERIES = 0;
  private static final int VALUE = 1;
  private static final int TIME = 2;
  private static final int HELP = 3;
  private static final int TYPE = 5;
  private static final int OTHER = 7;

  /** The length of {@code # HELP} or {@code # TYPE}, with the space after it. */
  private static final int COMMENT_OPENING = 7;

  private final Skeleton skeleton;

  MetricsFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  @Override
  public int split(Rows look, int from, int to) {
    byte[] bytes = skeleton.bytes;
    byte lineEnd = Lines.end(bytes, from, to);
    int at = from;
    while (at < to && !skeleton.isFull()) {
      long line = Lines.at(bytes, at, to, lineEnd);
      if (bytes[at] == '#') {
        addComment(at, Span.end(line));
      } else {
        addSample(at, Span.end(line));
      }
      at = Lines.after(bytes, line, to, lineEnd);
      skeleton.endRecord(Span.end(line), at);
    }
    return at;
  }

  private void addComment(int from, int to) {
    int name = from + COMMENT_OPENING;
    int nameEnd = Lanes.find(skeleton.bytes, name, to, ' ', ' ');
    if (nameEnd == to || skeleton.bytes[name - 1] != ' ') {
      skeleton.add(from, from, to, OTHER);
      return;
    }
    int column = skeleton.bytes[from + 2] == 'H' ? HELP : TYPE;
    skeleton.add(from, name, nameEnd, column);
    skeleton.add(nameEnd, nameEnd + 1, to, column + 1);
  }

  private void addSample(int from, int to) {
    byte[] bytes = skeleton.bytes;
    // The value of a label may hold spaces, so the series ends after the last brace.
    int labelsEnd = to;
    while (labelsEnd > from && bytes[labelsEnd - 1] != '}') {
      labelsEnd--;
    }
    int seriesEnd = Lanes.find(bytes, labelsEnd, to, ' ', ' ');
    if (seriesEnd == to) {
      skeleton.add(from, from, to, OTHER);
      return;
    }
    int valueEnd = Lanes.find(bytes, seriesEnd + 1, to, ' ', ' ');
    skeleton.add(from, from, seriesEnd, SERIES);
    skeleton.add(seriesEnd, seriesEnd + 1, valueEnd, VALUE);
    if (valueEnd < to) {
      skeleton.add(valueEnd, valueEnd + 1, to, TIME);
    }
  }

  @Override
  public String name(int column, int textStart) {
    return NAMES.get((int) skeleton.key(column));
  }
}
