package org.bitfold.internal.records.split;

import java.util.HashSet;
import java.util.Set;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.jspecify.annotations.Nullable;

/**
 * Judges by a sample whether the values of a column are JSON, the lines of a log, or long lists.
 */
final class NestFinder {
  /** A column with fewer values cannot pay for columns of its own. */
  private static final int MIN_VALUES = 16;

  /** Nor can one with fewer bytes. */
  private static final int MIN_BYTES = 1 << 10;

  private static final int SAMPLE = 64;

  /** This many values show whether they recur. */
  private static final int COMPARED = 1024;

  /** The shortest usual length of nested JSON, and of a line of a log. */
  private static final int MIN_JSON = 12;

  private static final int MIN_LINE = 40;

  /** A shorter list of numbers is split by its shape instead. */
  private static final int MIN_LIST = 128;

  /** A shorter text that has words among its numbers is rather a line of a log, or prose. */
  private static final int MIN_WORDY_LIST = 1 << 13;

  /** Such a list has a digit for every so many bytes. */
  private static final int BYTES_PER_DIGIT = 16;

  /** Words have at most this many bytes on average. */
  private static final int MAX_WORD = 32;

  /** Only this much of a value is examined. */
  private static final int MAX_EXAMINED = 512;

  /** A line of a log has at least this many words with digits, on average. */
  private static final int MIN_VALUES_IN_LINE = 3;

  /** The longest spelling of a quote, which is that within three strings. */
  private static final int MAX_QUOTE = 8;

  private final Skeleton skeleton;
  private final JsonFrontEnd json;

  NestFinder(Skeleton skeleton, JsonFrontEnd json) {
    this.skeleton = skeleton;
    this.json = json;
  }

  /**
   * {@code outer} is the quoting of the text that holds the values. A string within a log is not a
   * line of one.
   */
  @Nullable Nest find(Longs values, Quoting outer, boolean withinLog) {
    if (!areLongEnough(values)) {
      return null;
    }
    int opening = outer.repeats();
    int closing = outer.backslashes() + outer.repeats();
    long[] sample = sample(values, opening, closing);
    Quoting quoting = quoting(sample);
    InnerFrontEnd frontEnd;
    if (values.count() >= MIN_VALUES && areJson(sample)) {
      frontEnd = json.within(quoting);
    } else if (withinLog) {
      return null;
    } else if (areLists(values)) {
      frontEnd = new LogFrontEnd(skeleton, quoting, LogFrontEnd.Setting.LIST);
    } else if (values.count() >= MIN_VALUES && areLong(sample) && areLogLines(sample)) {
      frontEnd = new LogFrontEnd(skeleton, quoting, LogFrontEnd.Setting.LINE);
    } else {
      return null;
    }
    return areRepetitive(values) ? null : new Nest(frontEnd, quoting, opening, closing);
  }

  /** Rules out most columns at a glance. */
  private static boolean areLongEnough(Longs values) {
    int stride = values.count() / SAMPLE + 1;
    long length = 0;
    for (int row = 0; row < values.count(); row += stride) {
      length += Span.length(values.get(row));
    }
    return length * stride >= Math.max(MIN_BYTES, (long) MIN_JSON * values.count());
  }

  /** Returns the starts of some values, without their quotes. */
  private long[] sample(Longs values, int opening, int closing) {
    long[] sample = new long[Math.min(SAMPLE, values.count())];
    for (int i = 0; i < sample.length; i++) {
      long value = values.get((int) ((long) i * values.count() / sample.length));
      boolean quoted =
          Nest.isQuoted(skeleton.bytes, Span.start(value), Span.end(value), opening + closing);
      int from = Span.start(value) + (quoted ? opening : 0);
      sample[i] =
          Span.between(
              from, Math.min(from + MAX_EXAMINED, Span.end(value) - (quoted ? closing : 0)));
    }
    return sample;
  }

  /** Most bytes of a column of lists are in long values, which are mostly numbers or have many. */
  private boolean areLists(Longs values) {
    int stride = values.count() / SAMPLE + 1;
    long total = 0;
    long inLong = 0;
    long longest = 0;
    for (int row = 0; row < values.count(); row += stride) {
      int length = Span.length(values.get(row));
      total += length;
      inLong += length >= MIN_LIST ? length : 0;
      longest = length > Span.length(longest) ? values.get(row) : longest;
    }
    if (2 * inLong < total || inLong * stride < MIN_WORDY_LIST) {
      return false;
    }
    int from = Span.start(longest);
    int to = from + Math.min(Span.length(longest), MIN_WORDY_LIST);
    int digits = count(from, to, '0', '9');
    boolean wordy = Span.length(longest) >= MIN_WORDY_LIST && hasWords(from, to);
    int gaps = count(from, to, ' ', ' ') + count(from, to, ',', ',') + count(from, to, '\t', '\r');
    return (2 * digits > to - from && gaps * MAX_WORD >= to - from)
        || (wordy && digits * BYTES_PER_DIGIT > to - from);
  }

  /** Random text, such as the quality of a read in FASTQ, has digits too, but no spaces. */
  private boolean hasWords(int from, int to) {
    return count(from, to, ' ', ' ') * MAX_WORD >= to - from;
  }

  /** Empty values, and short ones such as {@code null}, do not count. */
  private boolean areJson(long[] sample) {
    int documents = 0;
    int others = 0;
    for (long text : sample) {
      if (Span.length(text) >= MIN_JSON) {
        byte first = skeleton.bytes[Span.start(text)];
        byte second = skeleton.bytes[Span.start(text) + 1];
        boolean opens =
            first == '{' ? "\"\\ \r\n".indexOf(second) >= 0 : first == '[' && isArray(text);
        documents += opens ? 1 : 0;
        others += opens ? 0 : 1;
      }
    }
    return documents > 3 * others && 4 * documents > sample.length;
  }

  /** A line of a log may start with a bracket too, but then a letter comes before any comma. */
  private boolean isArray(long text) {
    int at = Span.start(text) + 1;
    while (at < Span.end(text) - 1 && "0123456789-. ".indexOf(skeleton.bytes[at]) >= 0) {
      at++;
    }
    return ",[{\"\\".indexOf(skeleton.bytes[at]) >= 0;
  }

  private static boolean areLong(long[] sample) {
    long length = 0;
    for (long text : sample) {
      length += Span.length(text);
    }
    return length >= (long) MIN_LINE * sample.length;
  }

  /** Values that recur whole, such as the names of browsers, are better off in a dictionary. */
  private boolean areRepetitive(Longs values) {
    Set<Long> distinct = new HashSet<>();
    int counted = 0;
    for (int row = 0; row < Math.min(values.count(), COMPARED); row++) {
      long text = values.get(row);
      if (Span.length(text) >= MIN_JSON) {
        distinct.add(Lanes.hash(skeleton.bytes, Span.start(text), Span.length(text)));
        counted++;
      }
    }
    return 2 * distinct.size() < counted;
  }

  /** Lines of a log have several words with digits, and few patterns of other words. */
  private boolean areLogLines(long[] sample) {
    Set<Long> patterns = new HashSet<>();
    int values = 0;
    int wordless = 0;
    for (long text : sample) {
      wordless += hasWords(Span.start(text), Span.end(text)) ? 0 : 1;
      long pattern = 0;
      boolean quoted = false;
      for (int at = Span.start(text), end; at < Span.end(text); at = end + 1) {
        end = Lanes.find(skeleton.bytes, at, Span.end(text), ' ', '"');
        boolean isValue = count(at, end, '0', '9') > 0;
        values += isValue ? 1 : 0;
        pattern =
            isValue || quoted ? pattern : 31 * pattern + Lanes.hash(skeleton.bytes, at, end - at);
        boolean isQuote = end < Span.end(text) && skeleton.bytes[end] == '"';
        quoted ^= isQuote && (end == Span.start(text) || skeleton.bytes[end - 1] != '"');
      }
      patterns.add(pattern);
    }
    return 2 * wordless < sample.length
        && values >= MIN_VALUES_IN_LINE * sample.length
        && 4 * patterns.size() <= 3 * sample.length;
  }

  private int count(int from, int to, char least, char greatest) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += skeleton.bytes[at] >= least && skeleton.bytes[at] <= greatest ? 1 : 0;
    }
    return count;
  }

  /** Takes the shortest spelling that the first quote of any text has. */
  private Quoting quoting(long[] sample) {
    int backslashes = MAX_QUOTE;
    int repeats = MAX_QUOTE;
    for (long text : sample) {
      int quote = Lanes.find(skeleton.bytes, Span.start(text), Span.end(text), '"', '"');
      if (quote < Span.end(text)) {
        int before = quote;
        int after = quote;
        while (before > Span.start(text) && skeleton.bytes[before - 1] == '\\') {
          before--;
        }
        while (after < Span.end(text) && skeleton.bytes[after] == '"') {
          after++;
        }
        backslashes = Math.min(backslashes, quote - before);
        repeats = Math.min(repeats, after - quote);
      }
    }
    return repeats == MAX_QUOTE ? Quoting.PLAIN : new Quoting(backslashes, repeats);
  }
}
