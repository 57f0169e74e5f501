package org.bitfold.lzw;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.jspecify.annotations.Nullable;

/** Counts the bits of the LZW parse with a dictionary that is never reset, up to 2^22 entries. */
final class LzwMeter implements Meter {
  private static final CodeWidths WIDTHS = new CodeWidths(22, false);
  private static final int CODES_TO_FILL = WIDTHS.capacity() - LzwDictionary.LITERALS;

  /**
   * A full dictionary takes 40 MiB. Input of up to this size is buffered, and gets a smaller one.
   */
  private static final int SHORT_INPUT = 1 << 20;

  private final Sink start = Sink.growing();
  private final int[] codes = ResetPolicy.newBatch();
  private @Nullable LzwDictionary dictionary;
  private int index;
  private long bits;
  private long resets;

  @Override
  public void update(Source bytes) throws IOException {
    if (dictionary == null && start.size() + bytes.remaining() <= SHORT_INPUT) {
      start.write(bytes);
    } else {
      parse(dictionary(Integer.MAX_VALUE), bytes);
    }
  }

  @Override
  public double bits() {
    return (double)
        (dictionary(start.size()).endPhrase() == LzwDictionary.NO_PHRASE
            ? bits
            : bits + WIDTHS.width(index));
  }

  @Override
  public List<Section> details() {
    return resets == 0
        ? List.of()
        : List.of(
            new Section.Note(
                "The lzw rate is for a bounded dictionary: it reached the limit of "
                    + WIDTHS.capacity()
                    + " entries and started afresh (resets: "
                    + resets
                    + ")."));
  }

  private LzwDictionary dictionary(int maxBytes) {
    if (dictionary == null) {
      dictionary = new LzwDictionary(LzwDictionary.LITERALS, WIDTHS.capacity(), maxBytes);
      parse(dictionary, start.written());
    }
    return dictionary;
  }

  private void parse(LzwDictionary dictionary, Source bytes) {
    for (int at = bytes.position(); at < bytes.limit(); ) {
      at =
          dictionary.parse(
              bytes.array(),
              at,
              bytes.limit(),
              codes,
              Math.min(codes.length, CODES_TO_FILL - index));
      for (int i = 0; i < dictionary.codeCount(); i++) {
        bits += WIDTHS.width(index++);
      }
      if (index == CODES_TO_FILL) {
        dictionary.reset();
        index = 0;
        resets++;
      }
    }
  }
}
