package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Splits XML. A column is the text, or one attribute, of the elements with the same path. It only
 * looks for brackets and quotes: entities stay as they are, and nothing is validated or fetched.
 *
 * <p>Each value is a record of one step, as in {@link JsonFrontEnd}.
 */
final class XmlFrontEnd implements FrontEnd {
  /** By byte: whether it ends the name of an element or an attribute. */
  private static final boolean[] ENDS_NAME = new boolean[256];

  static {
    for (char mark : "<>/=\"' \t\r\n".toCharArray()) {
      ENDS_NAME[mark] = true;
    }
  }

  /** This much of the text is read beforehand, to learn which elements are the cells of rows. */
  private static final int SURVEYED = 1 << 17;

  /** The length of {@code <![CDATA[}. */
  private static final int CDATA_OPENING = 9;

  /** The length of the opening of a comment. */
  private static final int COMMENT_OPENING = 4;

  private final Skeleton skeleton;
  private final XmlPaths paths;
  private boolean surveying;
  private int literal;
  private int end;

  XmlFrontEnd(Skeleton skeleton) {
    this.skeleton = skeleton;
    paths = new XmlPaths(skeleton);
  }

  @Override
  public int split(Rows look, int from, int to) {
    int surveyed = Math.min(SURVEYED, to - from);
    int middle = from + (to - from - surveyed) / 2;
    paths.startSurvey();
    surveying = true;
    read(middle, middle + surveyed);
    paths.startSplit();
    surveying = false;
    read(from, to);
    int stop = skeleton.isFull() ? literal : to;
    skeleton.endRecord(literal, stop);
    return stop;
  }

  private void read(int from, int to) {
    byte[] bytes = skeleton.bytes;
    literal = from;
    end = to;
    boolean afterOpening = false;
    for (int at = from; at < to && !skeleton.isFull(); ) {
      int tag = bytes[at] == '<' ? at : Lanes.find(bytes, at, to, '<', '<');
      int kind = tag < to - 1 ? bytes[tag + 1] : 0;
      // An empty element's text is a value too, which keeps the rows of its column aligned.
      if ((afterOpening && kind == '/') || skipSpace(at) < tag) {
        add(at, tag, paths.ofText());
      }
      afterOpening = false;
      if (kind == 0) {
        at = tag + 1;
      } else if (kind == '/') {
        at = afterName(tag + 2);
        paths.close(Span.between(tag + 2, at));
        at += at < to && bytes[at] == '>' ? 1 : 0;
      } else if (kind == '!' || kind == '?') {
        at = afterOther(tag);
      } else {
        at = afterAttributes(open(tag));
        boolean closed = at < to && bytes[at] == '/';
        if (closed) {
          paths.closeLast();
          at++;
        }
        afterOpening = !closed;
        at += at < to && bytes[at] == '>' ? 1 : 0;
      }
    }
  }

  /** Enters an element, and returns where its attributes that are still to be added start. */
  private int open(int tag) {
    int nameEnd = afterName(tag + 1);
    long first = attributeValue(afterName(skipSpace(nameEnd)));
    long rest = paths.open(Span.between(tag + 1, nameEnd), first);
    if (rest == first) {
      return nameEnd;
    }
    // The first attribute names the cell, so it is a literal but for the number that may end it.
    if (Span.length(rest) > 0) {
      add(Span.start(rest), Span.end(rest), paths.ofCellNumber());
    }
    return Span.end(first) + 1;
  }

  /** Adds the values of attributes, and returns where something else follows. */
  private int afterAttributes(int from) {
    for (int at = skipSpace(from); ; ) {
      int nameEnd = afterName(at);
      long value = attributeValue(nameEnd);
      if (value == XmlPaths.NO_VALUE || skeleton.isFull()) {
        return at;
      }
      add(Span.start(value), Span.end(value), paths.ofAttribute(Span.between(at, nameEnd)));
      at = skipSpace(Span.end(value) + 1);
    }
  }

  /** Returns what is between the quotes after the name of an attribute, if they are there. */
  private long attributeValue(int nameEnd) {
    byte[] bytes = skeleton.bytes;
    int equals = skipSpace(nameEnd);
    int quote = equals < end && bytes[equals] == '=' ? skipSpace(equals + 1) : end;
    if (quote == end || (bytes[quote] != '"' && bytes[quote] != '\'')) {
      return XmlPaths.NO_VALUE;
    }
    // No value holds a bracket, so a missing quote costs no more than the way to the next tag.
    int close = Lanes.find(bytes, quote + 1, end, bytes[quote], '<');
    return close == end || bytes[close] == '<' ? XmlPaths.NO_VALUE : Span.between(quote + 1, close);
  }

  /** Passes a comment, a CDATA section, a declaration or an instruction. */
  private int afterOther(int tag) {
    byte[] bytes = skeleton.bytes;
    int mark = end - tag > CDATA_OPENING && bytes[tag + 1] == '!' ? bytes[tag + 2] : 0;
    if (mark != '-' && mark != '[') {
      int close = Lanes.find(bytes, tag + 1, end, '>', '<');
      return close < end && bytes[close] == '>' ? close + 1 : close;
    }
    int start = tag + (mark == '-' ? COMMENT_OPENING : CDATA_OPENING);
    int twice = mark == '-' ? '-' : ']';
    int close = Lanes.find(bytes, start + 2, end, '>', '>');
    while (close < end && (bytes[close - 1] != twice || bytes[close - 2] != twice)) {
      close = Lanes.find(bytes, close + 1, end, '>', '>');
    }
    add(start, close == end ? end : close - 2, mark == '-' ? paths.ofComment() : paths.ofText());
    return Math.min(end, close + 1);
  }

  private void add(int from, int to, int path) {
    if (!surveying) {
      skeleton.add(literal, from, to, path, paths.key(path));
      skeleton.cutRecord();
      literal = to;
    }
  }

  private int afterName(int from) {
    int at = from;
    while (at < end && !ENDS_NAME[skeleton.bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < end && (skeleton.bytes[at] & 0xFF) <= ' ') {
      at++;
    }
    return at;
  }

  @Override
  public String name(int column, int textStart) {
    return paths.name(skeleton.key(column));
  }
}
