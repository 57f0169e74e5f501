package org.bitfold.internal.records.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/**
 * Sorts the lines of a text with fixed places into kinds, by their length and their first word.
 * Lines that differ in that word but have their decimal points in the same places are one kind.
 */
final class LineKinds {
  /** Places past this one are left in the rest of the line. */
  private static final int MAX_WIDTH = 1024;

  // The sample is up to RUNS runs of LINES_IN_RUN lines, spread over the text.
  private static final int RUNS = 64;
  private static final int LINES_IN_RUN = 12;

  private static final int MAX_KINDS = 8;

  /** A kind needs this many sampled lines. */
  private static final int MIN_LINES = 12;

  /** With more first words than this, they are data. */
  private static final int MAX_WORDS = 32;

  private static final int MAX_WORD = 8;

  /** With more lengths than this in most of the lines, lines are ragged and not told by length. */
  private static final int MAX_LENGTHS = 4;

  private final byte[] bytes;
  private final boolean byLength;
  private final boolean byWord;
  private final Map<Long, Integer> kinds = new HashMap<>();
  private final List<long[]> cells = new ArrayList<>();

  LineKinds(byte[] bytes, int from, int to, byte lineEnd) {
    this.bytes = bytes;
    List<Long> sample = sample(from, to, lineEnd);
    byLength = 4 * linesOfCommonLengths(sample) >= 3 * sample.size();
    Set<Long> words = new HashSet<>();
    for (long line : sample) {
      words.add(firstWord(line));
    }
    byWord = words.size() <= MAX_WORDS;
    List<List<Long>> groups = new ArrayList<>(grouped(sample).values());
    groups.sort((one, other) -> other.size() - one.size());
    for (List<Long> lines : groups.subList(0, Math.min(MAX_KINDS, groups.size()))) {
      if (lines.size() >= MIN_LINES) {
        addKind(lines, to - from);
      }
    }
  }

  private List<Long> sample(int from, int to, byte lineEnd) {
    List<Long> sample = new ArrayList<>();
    for (int run = 0, at = from; run < RUNS; run++) {
      int start = from + (int) ((long) (to - from) * run / RUNS);
      at = at >= start ? at : Math.min(to, Lanes.find(bytes, start, to, lineEnd, lineEnd) + 1);
      for (int i = 0; i < LINES_IN_RUN && at < to; i++) {
        long line = Lines.at(bytes, at, to, lineEnd);
        sample.add(line);
        at = Lines.after(bytes, line, to, lineEnd);
      }
    }
    return sample;
  }

  private static int linesOfCommonLengths(List<Long> sample) {
    int[] counts = new int[MAX_WIDTH + 1];
    for (long line : sample) {
      counts[Math.min(MAX_WIDTH, Span.length(line))]++;
    }
    Arrays.sort(counts);
    int lines = 0;
    for (int i = 0; i < MAX_LENGTHS; i++) {
      lines += counts[MAX_WIDTH - i];
    }
    return lines;
  }

  /** Returns the letters that start a line, or a single digit that does. */
  private long firstWord(long line) {
    int start = Span.start(line);
    int length = 0;
    while (length < Math.min(MAX_WORD, Span.length(line)) && bytes[start + length] >= 'A') {
      length++;
    }
    boolean isDigit =
        length == 0 && Span.length(line) > 1 && bytes[start] != ' ' && bytes[start + 1] == ' ';
    return Lanes.head(bytes, start, isDigit ? 1 : length);
  }

  private long key(long line) {
    return (byWord ? firstWord(line) * GoldenRatio.FRACTION_64 : 0)
        + (byLength ? Span.length(line) : 0);
  }

  /** Returns the lines of each kind, in the order of the text. */
  private Map<Long, List<Long>> grouped(List<Long> sample) {
    Map<Long, BitSet> points = new HashMap<>();
    for (long line : sample) {
      BitSet own = new BitSet();
      for (int at = 0; at < Math.min(MAX_WIDTH, Span.length(line)); at++) {
        own.set(at, bytes[Span.start(line) + at] == '.');
      }
      points.computeIfAbsent(key(line), key -> own).and(own);
    }
    Map<Long, List<Long>> groups = new LinkedHashMap<>();
    for (long line : sample) {
      BitSet shared = points.getOrDefault(key(line), new BitSet());
      long group =
          shared.isEmpty()
              ? key(line)
              : ((long) shared.hashCode() << Integer.SIZE) + (byLength ? Span.length(line) : 0);
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(line);
    }
    return groups;
  }

  private void addKind(List<Long> lines, int textLength) {
    // The cells are sought in the places that three quarters of the lines have.
    int[] lengths = new int[lines.size()];
    Arrays.setAll(lengths, i -> Span.length(lines.get(i)));
    Arrays.sort(lengths);
    int width = Math.min(MAX_WIDTH, lengths[lengths.length / 4]);
    List<Long> longEnough = new ArrayList<>();
    for (long line : lines) {
      kinds.put(key(line), cells.size());
      if (Span.length(line) >= width) {
        longEnough.add(line);
      }
    }
    cells.add(new CellSearch(bytes, longEnough, textLength).cells(width));
  }

  /** Returns a line's kind, or -1. */
  int of(long line) {
    return kinds.getOrDefault(key(line), -1);
  }

  /** Returns a kind's cells, as spans within a line. The last is empty, and takes what is left. */
  long[] cells(int kind) {
    return cells.get(kind);
  }
}
