package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Field;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Texts with digits at fixed places and the same bytes between them, such as times.
 *
 * <p>Each run of digits counts in the radix that its values span. Seconds span 0 to 59, so {@code
 * 10:00:00} is one more than {@code 09:59:59}, and no calendar is needed.
 */
final class PictureForm extends CandidateForm {
  /** A text with more runs of digits than this is not treated as a picture. */
  private static final int MAX_FIELDS = 10;

  private static final int YEAR_DIGITS = 4;

  /** The product of the radices must stay below this, so that every number fits in a long. */
  private static final double MAX_SPAN = 0x1p62;

  // The marks of the first pass of parse, beside MISFIT.
  private static final long SAME_AS_LAST = 0;
  private static final long CHANGED = 1;

  /** What the character codes add to a two-digit number. */
  private static final int TWO_ZEROS = 10 * '0' + '0';

  private final long example;
  private final int words;

  // By word of the picture: a Lanes mask of its digits, a mask of its other bytes, and those bytes.
  private final long[] digitTops;
  private final long[] fixedMasks;
  private final long[] fixedBytes;

  /** The least significant first. */
  private final List<Field> fields = new ArrayList<>();

  /**
   * The index of the first of the day and month fields, or -1. Their values tell which is which.
   */
  private int dayAndMonth = -1;

  private PictureForm(byte[] bytes, long example) {
    this.example = example;
    words = (Span.length(example) + Long.BYTES - 1) / Long.BYTES;
    digitTops = new long[words];
    fixedMasks = new long[words];
    fixedBytes = new long[words];
    for (int i = 0; i < words; i++) {
      int left = Span.length(example) - Long.BYTES * i;
      long word = Lanes.head(bytes, Span.start(example) + Long.BYTES * i, left);
      digitTops[i] = Lanes.digits(word);
      fixedMasks[i] =
          ~Lanes.wholeBytes(digitTops[i]) & (left < Long.BYTES ? Lanes.firstBytes(left) : -1);
      fixedBytes[i] = word & fixedMasks[i];
    }
  }

  /** Returns the form that fits at least {@code needed} texts of a sample, if there is one. */
  static @Nullable PictureForm guess(byte[] bytes, Longs sample, int needed) {
    for (int third = 1; third <= 2; third++) {
      long example = sample.get(sample.count() * third / 3);
      if (Span.length(example) > 1 && Span.length(example) <= Field.MAX_PICTURE_LENGTH) {
        PictureForm form = new PictureForm(bytes, example);
        if (form.fitsAtLeast(needed, bytes, sample)) {
          return form.findFields(bytes) ? form : null;
        }
      }
    }
    return null;
  }

  @Override
  boolean fits(byte[] bytes, long text) {
    if (Span.length(text) != Span.length(example)) {
      return false;
    }
    long wrong = 0;
    for (int i = 0; i < words; i++) {
      // The last load may pass the text, but not the array. Both masks are 0 for those bytes.
      long word = Words.getLong(bytes, Span.start(text) + Long.BYTES * i, bytes.length);
      wrong |= ((word & fixedMasks[i]) ^ fixedBytes[i]) | (digitTops[i] & ~Lanes.digits(word));
    }
    return wrong == 0;
  }

  private boolean findFields(byte[] bytes) {
    int start = Span.start(example);
    for (int end = Span.length(example), at = end; end > 0; end = --at) {
      while (at > 0 && bytes[start + at - 1] >= '0' && bytes[start + at - 1] <= '9') {
        at--;
      }
      if (end - at > Decimal.MAX_DIGITS) {
        return false;
      } else if (at < end) {
        fields.add(new Field(at, end - at, 0, 1));
      }
    }
    orderDate();
    return !fields.isEmpty() && fields.size() <= MAX_FIELDS;
  }

  /** A year of four digits after its day and month is the most significant of the three. */
  private void orderDate() {
    int last = fields.size() - 1;
    if (last >= 1 && fields.get(last).width() <= 2 && fields.get(last - 1).width() == YEAR_DIGITS) {
      fields.add(fields.remove(last - 1));
    } else if (last >= 2
        && fields.get(last).width() <= 2
        && fields.get(last - 1).width() <= 2
        && fields.get(last - 2).width() == YEAR_DIGITS) {
      fields.add(fields.remove(last - 2));
      dayAndMonth = last - 2;
    }
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs numbers) {
    int count = fields.size();
    int[] offsets = new int[count];
    int[] widths = new int[count];
    long[] least = new long[count];
    long[] greatest = new long[count];
    for (int f = 0; f < count; f++) {
      offsets[f] = fields.get(f).offset();
      widths[f] = fields.get(f).width();
      least[f] = Long.MAX_VALUE;
    }
    long last = 0;
    // The first pass finds the radices, and marks each text as a misfit, a repeat or new.
    for (int i = 0; i < texts.count(); i++) {
      long text = texts.get(i);
      if (last != 0 && Lanes.same(bytes, last, text)) {
        numbers.set(i, SAME_AS_LAST);
      } else if (fits(bytes, text)) {
        numbers.set(i, CHANGED);
        // A field within the bytes that the last text starts with too brings no new value.
        int same = last == 0 ? 0 : sharedStart(bytes, last, text);
        last = text;
        for (int f = 0; f < count; f++) {
          if (offsets[f] + widths[f] <= same) {
            continue;
          }
          long value = value(bytes, Span.start(text) + offsets[f], widths[f]);
          least[f] = Math.min(least[f], value);
          greatest[f] = Math.max(greatest[f], value);
        }
      } else {
        numbers.set(i, MISFIT);
      }
    }
    for (int f = 0; f < count; f++) {
      fields.set(f, new Field(offsets[f], widths[f], least[f], greatest[f] - least[f] + 1));
    }
    if (dayAndMonth >= 0 && greatest[dayAndMonth + 1] > greatest[dayAndMonth]) {
      fields.add(dayAndMonth, fields.remove(dayAndMonth + 1));
    }
    // A field that never changes is already correct in the picture. One field must stay.
    for (int f = count - 1; f > 0; f--) {
      if (fields.get(f).radix() == 1) {
        fields.remove(f);
      }
    }
    compose(bytes, texts, numbers);
  }

  /** Returns how many bytes two different texts of the picture have in common at their start. */
  private static int sharedStart(byte[] bytes, long one, long other) {
    for (int at = 0; ; at += Long.BYTES) {
      long different =
          Words.getLong(bytes, Span.start(one) + at, bytes.length)
              ^ Words.getLong(bytes, Span.start(other) + at, bytes.length);
      if (different != 0) {
        return at + Lanes.first(different);
      }
    }
  }

  private void compose(byte[] bytes, Longs texts, Longs numbers) {
    Field[] varying = fields.toArray(new Field[0]);
    double span = 1;
    for (Field field : varying) {
      span *= (double) field.radix();
    }
    if (span >= MAX_SPAN) {
      numbers.fill(MISFIT);
      return;
    }
    long number = 0;
    for (int i = 0; i < texts.count(); i++) {
      if (numbers.get(i) == CHANGED) {
        number = 0;
        for (int f = varying.length - 1; f >= 0; f--) {
          Field field = varying[f];
          long value = value(bytes, Span.start(texts.get(i)) + field.offset(), field.width());
          number = number * field.radix() + value - field.least();
        }
      }
      if (numbers.get(i) != MISFIT) {
        numbers.set(i, number);
      }
    }
  }

  private static long value(byte[] bytes, int from, int width) {
    if (width == 2) {
      return 10L * bytes[from] + bytes[from + 1] - TWO_ZEROS;
    }
    long value = 0;
    for (int at = from; at < from + width; at++) {
      value = 10 * value + bytes[at] - '0';
    }
    return value;
  }

  @Override
  public String description() {
    return "digits in a fixed layout";
  }

  @Override
  public void sketch(Sketcher sketcher) {
    // All texts have their digits in the same places.
    sketcher.addText(example);
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.PICTURE, texts);
    out.writeByte(Span.length(example));
    pool.add(bytes, example);
    out.writeByte(fields.size());
    for (Field field : fields) {
      out.writeByte(field.offset());
      out.writeByte(field.width());
      out.writeVarint(field.least());
      out.writeVarint(field.radix());
    }
  }
}
