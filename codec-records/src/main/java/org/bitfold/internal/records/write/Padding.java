package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** The spaces that bring the texts of a column to one width, on their left or on their right. */
record Padding(int width, boolean after) implements Trim {
  private static final int MAX_WIDTH = 255;

  /**
   * Returns the padding of a sample, if {@code needed} texts have one width and some have spaces.
   */
  static @Nullable Padding guess(byte[] bytes, Longs sample, int needed) {
    int width = Span.length(sample.get(sample.count() / 2));
    int fits = 0;
    int before = 0;
    int after = 0;
    for (int i = 0; i < sample.count() && width > 0; i++) {
      long text = sample.get(i);
      if (Span.length(text) == width) {
        fits++;
        before += bytes[Span.start(text)] == ' ' ? 1 : 0;
        after += bytes[Span.end(text) - 1] == ' ' ? 1 : 0;
      }
    }
    return fits >= needed && before + after > 0 && width <= MAX_WIDTH
        ? new Padding(width, after > before)
        : null;
  }

  @Override
  public long strip(byte[] bytes, long text) {
    int start = Span.start(text);
    int end = Span.end(text);
    if (end - start != width) {
      return end - start > width ? text : NumberForm.MISFIT;
    }
    while (start < end && bytes[after ? end - 1 : start] == ' ') {
      start += after ? 0 : 1;
      end -= after ? 1 : 0;
    }
    return Span.between(start, end);
  }

  @Override
  public void sketch(Sketcher sketcher) {
    sketcher.addSigns(' ');
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.PADDED, texts);
    out.writeByte(width);
    out.writeByte(after ? 1 : 0);
  }

  @Override
  public String description() {
    return "without the padding";
  }
}
