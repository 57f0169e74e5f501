package org.bitfold.internal.records.write;

import java.util.Arrays;
import org.bitfold.internal.records.format.Base64Style;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Span;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** Base64. The number of a text is the count of its bytes, which themselves go to the pool. */
final class Base64Form implements NumberForm {
  /** Shorter texts may be names or codes that happen to use the same letters. */
  private static final int MIN_USUAL_LENGTH = 16;

  /** Capitals and small letters each make up two fifths of base64. Names have fewer of one. */
  private static final double MIN_SHARE_OF_CASE = 0.2;

  /** A longer text is an exception, so that the copies made of a text stay small. */
  private static final int MAX_LENGTH = 1 << 16;

  private final Base64Style style;

  private Base64Form(Base64Style style) {
    this.style = style;
  }

  /** Returns the base64 that at least {@code needed} texts of a sample are in, if there is one. */
  static @Nullable Base64Form guess(byte[] bytes, Longs sample, int needed) {
    if (!looksLikeBase64(bytes, sample.get(sample.count() / 2))) {
      return null;
    }
    Base64Form best = null;
    int bestFits = needed - 1;
    for (int choice = 0; choice < 4 && bestFits < sample.count(); choice++) {
      Base64Form rival = new Base64Form(new Base64Style(choice >= 2, choice % 2 == 0));
      int fits = 0;
      for (int i = 0; i < sample.count(); i++) {
        fits +=
            looksLikeBase64(bytes, sample.get(i)) && rival.decode(bytes, sample.get(i)) != null
                ? 1
                : 0;
      }
      best = fits > bestFits ? rival : best;
      bestFits = Math.max(fits, bestFits);
    }
    return best;
  }

  static boolean looksLikeBase64(byte[] bytes, long text) {
    int capitals = 0;
    int small = 0;
    for (int at = Span.start(text); at < Span.end(text); at++) {
      if (!isInAlphabet(bytes[at])) {
        return false;
      }
      capitals += bytes[at] >= 'A' && bytes[at] <= 'Z' ? 1 : 0;
      small += bytes[at] >= 'a' ? 1 : 0;
    }
    return Span.length(text) >= MIN_USUAL_LENGTH
        && Math.min(capitals, small) > MIN_SHARE_OF_CASE * Span.length(text);
  }

  private static boolean isInAlphabet(byte value) {
    return (value > 0 && Character.isLetterOrDigit(value)) || "+/-_=".indexOf(value) >= 0;
  }

  /** Cuts affixes back to what cannot be base64, since a cut elsewhere would shift its bits. */
  static Affixes outside(byte[] bytes, Affixes affixes) {
    int prefixEnd = Span.end(affixes.prefix());
    while (prefixEnd > Span.start(affixes.prefix()) && isInAlphabet(bytes[prefixEnd - 1])) {
      prefixEnd--;
    }
    int suffixStart = Span.start(affixes.suffix());
    while (suffixStart < Span.end(affixes.suffix()) && isInAlphabet(bytes[suffixStart])) {
      suffixStart++;
    }
    return new Affixes(
        Span.between(Span.start(affixes.prefix()), prefixEnd),
        Span.between(suffixStart, Span.end(affixes.suffix())));
  }

  /** Returns a text's bytes, or null if they would not give the text back. */
  private byte @Nullable [] decode(byte[] bytes, long text) {
    if (Span.length(text) > MAX_LENGTH) {
      return null;
    }
    byte[] spelled = Arrays.copyOfRange(bytes, Span.start(text), Span.end(text));
    try {
      byte[] decoded = style.decoder().decode(spelled);
      return Arrays.equals(style.encoder().encode(decoded), spelled) ? decoded : null;
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  @Override
  public void parse(byte[] bytes, Longs texts, Longs sizes) {
    for (int i = 0; i < texts.count(); i++) {
      byte[] decoded = decode(bytes, texts.get(i));
      sizes.set(i, decoded == null ? MISFIT : decoded.length);
    }
  }

  @Override
  public String description() {
    return "base64";
  }

  @Override
  public void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool) {
    out.begin(Tag.BASE64, texts);
    out.writeByte(style.forUrls() ? 1 : 0);
    out.writeByte(style.padded() ? 1 : 0);
    for (int i = 0; i < texts.count(); i++) {
      byte[] decoded =
          style
              .decoder()
              .decode(Arrays.copyOfRange(bytes, Span.start(texts.get(i)), Span.end(texts.get(i))));
      pool.add(decoded, Span.between(0, decoded.length));
    }
  }
}
