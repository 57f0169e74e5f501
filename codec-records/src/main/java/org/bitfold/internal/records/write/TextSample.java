package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** A few texts of a list, and what they suggest about the rest. */
final class TextSample {
  private static final int SIZE = 32;

  private static final int SIZE_IN_HASTE = 16;

  /**
   * One text in this many may be an exception to a form. Likewise, a sample counts as repetitive
   * only if more than one text in this many is a repeat.
   */
  static final int TEXTS_PER_EXCEPTION = 8;

  /** Fewer decimals than this would not repay the search for a shorter form as doubles. */
  private static final int MIN_FOR_DOUBLES = 128;

  final Longs texts;
  final boolean repetitive;

  /** Whether a step has replaced the list's texts by parts of them. */
  boolean cut;

  private final byte[] bytes;
  private final Dialect dialect;
  private final Longs spare;
  private final int count;
  private final int needed;
  private boolean soughtEnds;
  private @Nullable Affixes sharedEnds;

  @SuppressWarnings("try") // The scope is only opened and closed.
  TextSample(
      byte[] bytes, Longs list, Arena arena, Census census, Dialect dialect, boolean inHaste) {
    this.dialect = dialect;
    count = list.count();
    this.bytes = bytes;
    texts = rowsOf(list, inHaste ? SIZE_IN_HASTE : SIZE);
    int size = texts.count();
    spare = new Longs(new long[size], 0, size);
    needed = size - size / TEXTS_PER_EXCEPTION;
    try (Arena.Scope counting = arena.scope()) {
      repetitive = census.number(bytes, texts, spare, arena.take(size), arena.take(size)) < needed;
    }
  }

  /** Returns a copy of a few rows of any list. */
  static Longs rowsOf(Longs list) {
    return rowsOf(list, SIZE);
  }

  private static Longs rowsOf(Longs list, int most) {
    int size = Math.min(list.count(), most);
    Longs sample = new Longs(new long[size], 0, size);
    RowSample rows = new RowSample(size, list.count() / size);
    for (int i = 0; i < size; i++) {
      sample.set(i, list.get(rows.row(i) - 1));
    }
    return sample;
  }

  /** Returns the form in which the texts are integers, decimals or doubles, if there is one. */
  @Nullable NumberForm numerals() {
    DecimalForm decimals = DecimalForm.guess(bytes, texts, needed);
    if (dialect.has(Tag.NOTATED)
        && (decimals == null
            || (count >= MIN_FOR_DOUBLES
                && decimals.mayBeDoubles(bytes, texts.get(texts.count() / 2))))) {
      DoubleForm doubles = DoubleForm.guess(bytes, texts, needed);
      if (doubles != null && (decimals == null || !arePlainDecimals(doubles))) {
        return doubles;
      }
    }
    return decimals != null ? decimals : GroupedForm.guess(bytes, texts, needed, spare);
  }

  private boolean arePlainDecimals(DoubleForm form) {
    form.parse(bytes, texts, spare);
    return DoubleSplit.choose(spare).isPlainDecimal();
  }

  @Nullable NumberForm base64() {
    return dialect.has(Tag.BASE64) ? Base64Form.guess(bytes, texts, needed) : null;
  }

  @Nullable Padding padding() {
    return dialect.has(Tag.PADDED) ? Padding.guess(bytes, texts, needed) : null;
  }

  @Nullable NumberForm picturesOrHex() {
    NumberForm form = PictureForm.guess(bytes, texts, needed);
    return form != null ? form : HexForm.guess(bytes, texts, needed);
  }

  @Nullable Affixes affixes() {
    Affixes affixes = sharedEnds();
    if (affixes == null || !dialect.has(Tag.BASE64)) {
      return affixes;
    }
    Affixes outside = Base64Form.outside(bytes, affixes);
    if (!Base64Form.looksLikeBase64(
            bytes, Math.max(0, outside.strip(bytes, texts.get(texts.count() / 2))))
        || Base64Form.guess(bytes, stripped(outside), needed) == null) {
      return affixes;
    }
    return Span.length(outside.prefix()) + Span.length(outside.suffix()) > 0 ? outside : null;
  }

  @Nullable Padding paddingOfNumerals() {
    Padding padding = padding();
    return padding != null && areNumerals(stripped(padding)) ? padding : null;
  }

  /** Returns the quotes or the unit around numerals that are not part of a picture. */
  @Nullable Affixes affixesOfNumerals() {
    Affixes affixes = sharedEnds();
    boolean found =
        affixes != null
            && !hasDigit(affixes.prefix())
            && !hasDigit(affixes.suffix())
            && areNumerals(stripped(affixes));
    return found ? affixes : null;
  }

  private @Nullable Affixes sharedEnds() {
    sharedEnds = soughtEnds ? sharedEnds : Affixes.guess(bytes, texts, needed);
    soughtEnds = true;
    return sharedEnds;
  }

  private boolean areNumerals(Longs inner) {
    return DecimalForm.guess(bytes, inner, needed) != null
        || (dialect.has(Tag.NOTATED) && DoubleForm.guess(bytes, inner, needed) != null);
  }

  /** A text that does not fit becomes an empty one. */
  private Longs stripped(Trim trim) {
    for (int i = 0; i < texts.count(); i++) {
      spare.set(i, Math.max(0, trim.strip(bytes, texts.get(i))));
    }
    return spare;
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
