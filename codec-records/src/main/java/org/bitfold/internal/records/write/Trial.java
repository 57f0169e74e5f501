package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.records.split.Reading;

/** Picks the best way to split a text, by coding a sample of it in each. */
final class Trial {
  /** The sample is one byte in this many, from the middle of the text. */
  private static final int SHARE = 8;

  private static final int MIN_SAMPLE = 1 << 14;

  /** Enough to compare front ends. The rows of a wide table are long, so it has no such bound. */
  private static final int MAX_SAMPLE_OF_LINES = 1 << 16;

  /**
   * About what a list takes whatever its length, and so no more in the whole than in the sample.
   */
  private static final int LIST_BYTES = 8;

  private Trial() {}

  static Reading choose(Source text, Rows look, FrameWriter writer, Framing framing)
      throws IOException {
    List<Reading> rivals = Reading.rivals(look);
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    int length = Math.min(text.remaining(), Math.max(MIN_SAMPLE, text.remaining() / SHARE));
    length = look.syntax() == Syntax.DELIMITED ? length : Math.min(length, MAX_SAMPLE_OF_LINES);
    Source sample =
        Source.of(text.array(), text.position() + (text.remaining() - length) / 2, length);
    Reading best = rivals.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Reading rival : rivals) {
      writer.startText(sample);
      CodedFrame frame = writer.write(sample, rival);
      double size = frame == null ? least : forecast(frame, framing, text.remaining());
      best = size < least ? rival : best;
      least = Math.min(size, least);
    }
    return best;
  }

  private static double forecast(CodedFrame frame, Framing framing, int length) throws IOException {
    Sink coded = Sink.growing();
    framing.writeColumns(frame, coded);
    int lists = frame.extents().get(frame.extents().size() - 1).lists();
    double once = Math.min(LIST_BYTES * lists, coded.size() / 2);
    return once + (coded.size() - once) * length / frame.length();
  }
}
