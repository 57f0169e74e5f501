package org.bitfold.internal.records.split;

import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Splits JSON and JSON Lines. A column is a path of keys, and a string keeps its quotes.
 *
 * <p>Each value is a record of one step. The same literal after the same path always leads to the
 * same path, so most literals are only compared with the expected one, and never parsed.
 */
final class JsonFrontEnd implements InnerFrontEnd {
  /** By byte: whether it ends a value that is not a string. */
  private static final boolean[] STRUCTURE = new boolean[256];

  static {
    for (char mark : "{}[],:\"\\ \t\r\n".toCharArray()) {
      STRUCTURE[mark] = true;
    }
  }

  // The byte order mark of UTF-8, as a little-endian word.
  private static final long UTF8_MARK = 0xBFBBEF;
  private static final int UTF8_MARK_LENGTH = 3;

  private final Skeleton skeleton;
  private final JsonPaths paths;

  /** By step: the path after its literal. The path before it is the step's variant. */
  private final char[] pathsAfter;

  private final Quoting quoting;
  private int path;
  private int end;

  JsonFrontEnd(Skeleton skeleton) {
    this(skeleton, new JsonPaths(), new char[Skeleton.STEP_ROOM], Quoting.PLAIN);
  }

  private JsonFrontEnd(Skeleton skeleton, JsonPaths paths, char[] pathsAfter, Quoting quoting) {
    this.skeleton = skeleton;
    this.paths = paths;
    this.pathsAfter = pathsAfter;
    this.quoting = quoting;
  }

  /** Returns a front end for JSON within the values of one column. It shares this one's memory. */
  JsonFrontEnd within(Quoting inner) {
    return new JsonFrontEnd(skeleton, paths, pathsAfter, inner);
  }

  /** Forgets the paths. It must precede each split, whichever front end starts that. */
  void clear() {
    path = paths.clear();
  }

  static long memory() {
    return JsonPaths.memory() + (long) Character.BYTES * Skeleton.STEP_ROOM;
  }

  @Override
  public int split(Rows look, int from, int to) {
    end = to;
    // A byte order mark is part of the first literal.
    int first =
        from
            + (Lanes.head(skeleton.bytes, from, Math.min(UTF8_MARK_LENGTH, to - from)) == UTF8_MARK
                ? UTF8_MARK_LENGTH
                : 0);
    int at = addValues(from, first);
    int stop = skeleton.isFull() ? at : to;
    skeleton.endRecord(at, stop);
    return stop;
  }

  @Override
  public int splitWithin(int literal, int from, int to) {
    end = to;
    path = paths.root(skeleton.salt());
    return addValues(literal, from);
  }

  /** Returns where the last value ends. */
  private int addValues(int literal, int first) {
    int at = literal;
    while (!skeleton.isFull()) {
      int next = takeExpected(at);
      next = next < 0 ? parseStep(at, first) : next;
      if (next < 0) {
        break;
      }
      skeleton.cutRecord();
      at = next;
    }
    return at;
  }

  /** Returns where the value after the expected literal ends, or -1 if something else is there. */
  private int takeExpected(int from) {
    byte[] bytes = skeleton.bytes;
    int step = skeleton.expectedAt(from, end);
    if (step == Skeleton.ROOT || skeleton.variant(step) != path) {
      return -1;
    }
    int value = from + Span.length(skeleton.literals[step]);
    int valueEnd = bytes[value] == '"' ? afterString(value) : afterBare(value);
    if (valueEnd == value) {
      return -1;
    }
    skeleton.take(step, value, valueEnd);
    path = pathsAfter[step];
    return valueEnd;
  }

  /** Follows the text up to the next value, and returns where that ends, or -1 if there is none. */
  private int parseStep(int from, int first) {
    byte[] bytes = skeleton.bytes;
    int before = path;
    for (int at = Math.max(from, first); at < end; at++) {
      switch (bytes[at]) {
        case '{' ->
            path = paths.openObject(startsLine(at, first) ? paths.root(skeleton.salt()) : path);
        case '[' -> path = paths.openArray(path);
        case '}', ']' -> path = paths.close(path);
        case ',' -> path = paths.afterComma(path);
        case ':', ' ', '\t', '\r', '\n' -> {}
        case '\\' -> at = skipSpace(at) - 1;
        case '"' -> {
          int after = afterString(at);
          int follower = skipSpace(after);
          byte mark = follower < end ? bytes[follower] : 0;
          if (mark == ',' || mark == '}' || mark == ']') {
            return add(from, at, after, before, paths.ofString(path));
          }
          if (mark == ':') {
            int value = skipSpace(follower + 1);
            boolean holdsObject = value < end && bytes[value] == '{';
            path = paths.member(path, bytes, Span.between(at, after), holdsObject);
            if (paths.isKeyData(path)) {
              return add(from, at, after, before, paths.ofKey(path));
            }
            at = follower;
          } else {
            // The block started inside a string, so this quote closed a string, and the next one
            // opens another.
            at = Math.max(at, bytes[after - 1] == '"' ? after - 1 - quoting.repeats() : after - 1);
          }
        }
        default -> {
          return add(from, at, afterBare(at), before, path);
        }
      }
    }
    return -1;
  }

  private int add(int literal, int value, int valueEnd, int before, int columnPath) {
    int step = skeleton.step(literal, value, before);
    if (!skeleton.hasColumn(step)) {
      skeleton.assign(step, paths.key(columnPath));
    }
    pathsAfter[step] = (char) path;
    skeleton.take(step, value, valueEnd);
    return valueEnd;
  }

  private boolean startsLine(int at, int first) {
    return at == first || skeleton.bytes[at - 1] == '\n';
  }

  /** A string ends after its closing quote or, if it is broken, before the end of its line. */
  private int afterString(int open) {
    byte[] bytes = skeleton.bytes;
    for (int at = open + quoting.repeats(); ; at += quoting.repeats()) {
      at = Lanes.find(bytes, at, end, '"', '\n');
      if (at == end || bytes[at] == '\n') {
        return at;
      }
      if (quoting.closes(bytes, at)) {
        return Math.min(end, at + quoting.repeats());
      }
    }
  }

  private int afterBare(int from) {
    int at = from;
    while (at < end && !STRUCTURE[skeleton.bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** In nested JSON, white space may be escaped, and so may the quote that follows it. */
  private int skipSpace(int from) {
    byte[] bytes = skeleton.bytes;
    int at = from;
    while (at < end && ((bytes[at] & 0xFF) <= ' ' || bytes[at] == '\\')) {
      boolean escaped = bytes[at++] == '\\' && at < end && "nrt".indexOf(bytes[at]) >= 0;
      at += escaped ? 1 : 0;
    }
    return at;
  }

  @Override
  public String name(int column, int textStart) {
    return paths.name(skeleton.key(column), skeleton.bytes);
  }
}
