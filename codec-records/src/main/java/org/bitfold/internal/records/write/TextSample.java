package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.jspecify.annotations.Nullable;

/** A few texts of a list, and what they suggest about the rest. */
final class TextSample {
  private static final int SIZE = 32;

  /**
   * One text in this many may be an exception to a form. Likewise, a sample counts as repetitive
   * only if more than one text in this many is a repeat.
   */
  static final int TEXTS_PER_EXCEPTION = 8;

  final Longs texts;
  final boolean repetitive;

  /** Whether a step has replaced the list's texts by parts of them. */
  boolean cut;

  private final byte[] bytes;
  private final Longs spare;
  private final int needed;

  TextSample(byte[] bytes, Longs list, Census census) {
    this.bytes = bytes;
    int size = Math.min(list.count(), SIZE);
    Arena own = new Arena(4 * size);
    texts = own.take(size);
    spare = own.take(size);
    RowSample rows = new RowSample(size, list.count() / size);
    for (int i = 0; i < size; i++) {
      texts.set(i, list.get(rows.row(i) - 1));
    }
    needed = size - size / TEXTS_PER_EXCEPTION;
    repetitive = census.number(bytes, texts, spare, own.take(size), own.take(size)) < needed;
  }

  @Nullable NumberForm decimals() {
    NumberForm form = DecimalForm.guess(bytes, texts, needed);
    return form != null ? form : GroupedForm.guess(bytes, texts, needed, spare);
  }

  @Nullable NumberForm picturesOrHex() {
    NumberForm form = PictureForm.guess(bytes, texts, needed);
    return form != null ? form : HexForm.guess(bytes, texts, needed);
  }

  @Nullable Affixes affixes() {
    return Affixes.guess(bytes, texts, needed);
  }

  /** Returns whether the texts are decimals in quotes or with a unit, and not part of a picture. */
  boolean areWrappedDecimals() {
    Affixes affixes = affixes();
    if (affixes == null || hasDigit(affixes.prefix()) || hasDigit(affixes.suffix())) {
      return false;
    }

    for (int i = 0; i < texts.count(); i++) {
      spare.set(i, Math.max(0, affixes.strip(bytes, texts.get(i))));
    }
    return DecimalForm.guess(bytes, spare, needed) != null;
  }

  private boolean hasDigit(long text) {
    for (int at = Span.start(text); at < Span.end(text); at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        return true;
      }
    }
    return false;
  }
}
