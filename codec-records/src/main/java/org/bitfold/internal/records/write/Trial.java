package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.records.split.Reading;

/** Picks the best way to split a text, by coding samples of it in each. It serves one text. */
final class Trial {
  /** A shorter text repays neither a trial nor the search for fixed places. */
  private static final int MIN_TEXT = 1 << 14;

  /** So many samples are spread over the text. */
  private static final int SAMPLES = 3;

  /** Each is one byte in this many of the text. */
  private static final int SHARE = 16;

  private static final int MIN_SAMPLE = 1 << 13;

  private static final int MIN_SAMPLE_OF_WIDE_ROWS = 1 << 16;

  /** Enough to compare front ends. The rows of a wide table are long, so it has no such bound. */
  private static final int MAX_SAMPLE_OF_LINES = 1 << 15;

  /**
   * About what a list takes whatever its length, and so no more in the whole than in the sample.
   */
  private static final int LIST_BYTES = 8;

  /** A text that keeps changing its kind gets no more trials, which keeps the time linear. */
  private static final int MAX_TRIALS = 4;

  // In a short text, the least sample shrinks to one part in this many.
  private static final int SHORT_SHARE = 8;
  private static final int SHORT_SHARE_OF_WIDE_ROWS = 4;

  private final FrameWriter writer;
  private final Framing framing;
  private int trials;

  Trial(FrameWriter writer, Framing framing) {
    this.writer = writer;
    this.framing = framing;
  }

  /** Picks a front end for a look. */
  Reading choose(Source text, Rows look) throws IOException {
    boolean repaysSearch = look.syntax() != Syntax.FIXED || text.remaining() >= MIN_TEXT;
    return repaysSearch ? best(text, Reading.rivals(look)) : Reading.BY_WORDS;
  }

  /** Decides whether wordy values are split. */
  Reading decide(Source text, Reading reading) throws IOException {
    return best(
        text, List.of(reading.with(Reading.Wordy.SPLIT), reading.with(Reading.Wordy.WHOLE)));
  }

  private Reading best(Source text, List<Reading> rivals) throws IOException {
    if (rivals.size() == 1 || text.remaining() < MIN_TEXT || ++trials > MAX_TRIALS) {
      return rivals.get(0);
    }
    List<Source> samples = samples(text, rivals.get(1).asMatrix());
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    // The usual reading comes last, since it needs no trial if no other finds a pattern.
    for (int i = rivals.size() - 1; i > 0 || (i == 0 && best > 0); i--) {
      Reading rival = rivals.get(i);
      rival = rival.wordy() == Reading.Wordy.UNDECIDED ? rival.with(Reading.Wordy.WHOLE) : rival;
      double size = 0;
      for (int sample = 0; sample < samples.size() && size < least; sample++) {
        writer.forgetFrames();
        CodedFrame frame = writer.write(samples.get(sample), rival);
        size += frame == null ? Double.POSITIVE_INFINITY : forecast(frame, text.remaining());
      }
      best = size < least ? i : best;
      least = Math.min(size, least);
    }
    writer.forgetFrames();
    return rivals.get(best);
  }

  private static int sampleLength(int text, boolean ofWideRows) {
    if (ofWideRows) {
      return Math.max(
          Math.min(MIN_SAMPLE_OF_WIDE_ROWS, text / SHORT_SHARE_OF_WIDE_ROWS),
          SAMPLES * (text / SHARE));
    }
    int least = Math.min(MIN_SAMPLE, text / SHORT_SHARE);
    return Math.min(Math.max(least, text / SHARE), MAX_SAMPLE_OF_LINES);
  }

  private static List<Source> samples(Source text, boolean ofWideRows) {
    // One long sample shows more of what a column of a wide table can learn than several short
    // ones.
    int count = ofWideRows || text.remaining() < SHARE * MIN_SAMPLE ? 1 : SAMPLES;
    int length = sampleLength(text.remaining(), ofWideRows);
    List<Source> samples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int start = RowSample.middleOfPart(i, count, text.remaining() - length);
      samples.add(Source.of(text.array(), text.position() + start, length));
    }
    return samples;
  }

  private double forecast(CodedFrame frame, int length) throws IOException {
    Sink coded = Sink.growing();
    framing.writeColumns(frame, coded);
    int lists = frame.extents().get(frame.extents().size() - 1).lists();
    double once = Math.min(LIST_BYTES * lists, coded.size() / 2);
    return once + (coded.size() - once) * length / frame.length();
  }
}
