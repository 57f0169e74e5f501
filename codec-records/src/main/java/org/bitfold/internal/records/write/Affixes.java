package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** The prefix and suffix that most texts of a column share, such as quotes or a unit. */
record Affixes(long prefix, long suffix) implements Trim {
  /** Returns what at least {@code needed} texts of a sample share, if anything. */
  static @Nullable Affixes guess(byte[] bytes, Longs sample, int needed) {
    long example = sample.get(sample.count() / 2);
    int start = Span.start(example);
    int end = Span.end(example);
    int prefix = sharedLength(bytes, sample, example, 1, end - start, needed);
    // Do not cut inside a number, since later numbers may start with other digits.
    while (prefix > 0 && isWithinNumber(bytes, start + prefix, example)) {
      prefix--;
    }
    int suffix = sharedLength(bytes, sample, example, -1, end - start - prefix, needed);
    while (suffix > 0 && isWithinNumber(bytes, end - suffix, example)) {
      suffix--;
    }
    Affixes found =
        new Affixes(Span.between(start, start + prefix), Span.between(end - suffix, end));
    int fits = 0;
    for (int i = 0; i < sample.count(); i++) {
      fits += found.strip(bytes, sample.get(i)) == NumberForm.MISFIT ? 0 : 1;
    }
    return prefix + suffix > 0 && fits >= needed ? found : null;
  }

  /**
   * Extends an affix from one end of the example, for as long as no fewer texts share each byte.
   */
  private static int sharedLength(
      byte[] bytes, Longs sample, long example, int direction, int most, int needed) {
    int length = 0;
    for (int least = needed; length < most; length++) {
      int index = direction > 0 ? length : -1 - length;
      byte value = bytes[index + (direction > 0 ? Span.start(example) : Span.end(example))];
      int sharing = sharedBy(bytes, sample, index, value);
      if (sharing < least) {
        break;
      }
      least = sharing;
    }
    return length;
  }

  private static boolean isWithinNumber(byte[] bytes, int at, long text) {
    return at > Span.start(text)
        && at < Span.end(text)
        && isNumeric(bytes[at - 1])
        && isNumeric(bytes[at]);
  }

  private static boolean isNumeric(byte value) {
    return (value >= '0' && value <= '9') || value == '.' || value == ',';
  }

  /** Counts the texts with a byte at an index, which counts from the end if it is negative. */
  private static int sharedBy(byte[] bytes, Longs sample, int index, byte value) {
    int count = 0;
    for (int i = 0; i < sample.count(); i++) {
      long text = sample.get(i);
      int at = index + (index < 0 ? Span.end(text) : Span.start(text));
      count += at >= Span.start(text) && at < Span.end(text) && bytes[at] == value ? 1 : 0;
    }
    return count;
  }

  @Override
  public void sketch(Sketcher sketcher) {
    sketcher.addAffix(prefix);
    sketcher.addAffix(suffix);
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.WRAP, texts);
    for (long affix : new long[] {prefix, suffix}) {
      out.writeVarint(Span.length(affix));
      pool.add(bytes, affix);
    }
  }

  @Override
  public String description() {
    return "common ends once";
  }

  @Override
  public long strip(byte[] bytes, long text) {
    int start = Span.start(text) + Span.length(prefix);
    int end = Span.end(text) - Span.length(suffix);
    return start <= end
            && Lanes.same(bytes, Span.start(prefix), Span.start(text), Span.length(prefix))
            && Lanes.same(bytes, Span.start(suffix), end, Span.length(suffix))
        ? Span.between(start, end)
        : NumberForm.MISFIT;
  }
}
