package org.bitfold.internal.records.write;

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

  private final Workshop shop;
  private final int needed;

  TextSample(Longs list, Workshop shop) {
    this.shop = shop;
    texts = shop.arena.take(Math.min(list.count(), SIZE));
    RowSample rows = new RowSample(texts.count(), list.count() / texts.count());
    for (int i = 0; i < texts.count(); i++) {
      texts.set(i, list.get(rows.row(i) - 1));
    }
    needed = texts.count() - texts.count() / TEXTS_PER_EXCEPTION;
    int mark = shop.arena.mark();
    repetitive = shop.census.number(shop.bytes, texts, spare(), spare(), spare()) < needed;
    shop.arena.release(mark);
  }

  private Longs spare() {
    return shop.arena.take(texts.count());
  }

  @Nullable NumberForm decimals() {
    NumberForm form = DecimalForm.guess(shop.bytes, texts, needed);
    return form != null ? form : GroupedForm.guess(shop.bytes, texts, needed, spare());
  }

  @Nullable NumberForm picturesOrHex() {
    NumberForm form = PictureForm.guess(shop.bytes, texts, needed);
    return form != null ? form : HexForm.guess(shop.bytes, texts, needed);
  }

  @Nullable Affixes affixes() {
    return Affixes.guess(shop.bytes, texts, needed);
  }

  /** Returns whether the texts are decimals in quotes or with a unit, and not part of a picture. */
  boolean areWrappedDecimals() {
    Affixes affixes = affixes();
    if (affixes == null || hasDigit(affixes.prefix()) || hasDigit(affixes.suffix())) {
      return false;
    }
    int mark = shop.arena.mark();
    Longs inner = spare();
    for (int i = 0; i < texts.count(); i++) {
      inner.set(i, Math.max(0, affixes.strip(shop.bytes, texts.get(i))));
    }
    boolean found = DecimalForm.guess(shop.bytes, inner, needed) != null;
    shop.arena.release(mark);
    return found;
  }

  private boolean hasDigit(long text) {
    for (int at = Span.start(text); at < Span.end(text); at++) {
      if (shop.bytes[at] >= '0' && shop.bytes[at] <= '9') {
        return true;
      }
    }
    return false;
  }
}
