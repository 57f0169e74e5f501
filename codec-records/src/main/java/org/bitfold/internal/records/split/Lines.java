package org.bitfold.internal.records.split;

import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Span;

/** Finds the lines of a text, however they end. */
final class Lines {
  /** This much of a text decides. */
  private static final int PROBE = 1 << 16;

  private Lines() {}

  /** Returns a line feed, or a carriage return if that stands alone, as it did on old Macs. */
  static byte end(byte[] bytes, int from, int to) {
    int probe = from + Math.min(PROBE, to - from);
    return Lanes.find(bytes, from, probe, '\n', '\n') == probe
            && Lanes.find(bytes, from, probe, '\r', '\r') < probe - 1
        ? (byte) '\r'
        : (byte) '\n';
  }

  /**
   * Returns the line that starts at {@code from}, without its end or a carriage return before that.
   */
  static long at(byte[] bytes, int from, int to, byte lineEnd) {
    int end = Lanes.find(bytes, from, to, lineEnd, lineEnd);
    return Span.between(from, end > from && end < to && bytes[end - 1] == '\r' ? end - 1 : end);
  }

  /** Returns where the line after a line starts. */
  static int after(byte[] bytes, long line, int to, byte lineEnd) {
    int end = Span.end(line);
    return end == to ? to : end + (bytes[end] == lineEnd ? 1 : 2);
  }
}
