package org.bitfold.internal.explain;

import java.util.List;
import org.bitfold.codec.insight.Section;

/**
 * The drawings that Bitfold's own explanations use. They are not public API, so each one only
 * illustrates facts that a table or a note beside it also gives.
 */
public final class Figures {
  private Figures() {}

  /** The break before a stage of a chain. The note after it serves as a heading. */
  public record Divider() implements Section {}

  /** A match, which copies {@code length} bytes to {@code at} from {@code distance} bytes back. */
  public record Match(int at, int length, int distance) {}

  /**
   * A text with an arc from each match to the bytes that it copies.
   *
   * @param text one character for each byte
   * @param matches those that start within the text, cut at its end
   */
  public record Arcs(String title, String text, List<Match> matches) implements Section {
    /** The longest text that fits on one line of a terminal. */
    public static final int MAX_BYTES = 78;

    /** Returns the drawing for the start of some bytes. */
    public static Arcs of(byte[] bytes, int length, List<Match> matches) {
      int shown = Math.min(length, MAX_BYTES);
      return new Arcs(
          "Each match, and where it copies from"
              + (shown < length ? ", in the first " + shown + " bytes" : ""),
          Show.oneCharacterEach(bytes, 0, shown),
          matches.stream()
              .filter(match -> match.at < shown)
              .map(
                  match ->
                      new Match(match.at, Math.min(match.length, shown - match.at), match.distance))
              .toList());
    }
  }

  /**
   * One step of an arithmetic coder.
   *
   * @param symbol what is coded
   * @param low the lower end of the interval before the step, as it is shown
   * @param high its upper end
   * @param start where the symbol's part starts, as a fraction of that interval
   * @param share the width of that part, as a fraction of that interval
   */
  public record Narrowing(String symbol, String low, String high, double start, double share) {}

  /** Nested intervals, each one enlarged to the full width. */
  public record Intervals(String title, List<Narrowing> steps) implements Section {}

  /** A labelled value, which may be negative. */
  public record Bar(String label, double value) {}

  /** A bar chart. */
  public record Bars(String title, List<Bar> bars) implements Section {
    /** Returns the largest distance of a value from zero, and 1 if all are zero. */
    public double scale() {
      double largest = bars.stream().mapToDouble(bar -> Math.abs(bar.value)).max().orElse(0);
      return largest == 0 ? 1 : largest;
    }
  }
}
