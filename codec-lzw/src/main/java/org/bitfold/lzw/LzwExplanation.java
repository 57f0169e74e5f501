package org.bitfold.lzw;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;

/** Watches the encoder, and tabulates its steps and the decoder's. */
final class LzwExplanation implements LzwEncoder.Observer {
  private static final int FIRST_STEPS = 40;

  /** After those, only steps that are marked get a row, up to this many rows in all. */
  private static final int MAX_ROWS = 52;

  private final byte[] bytes;
  private final CodeWidths widths;
  private final int[] phraseLengths;
  private final List<List<String>> encoding = new ArrayList<>();
  private final List<List<String>> decoding = new ArrayList<>();
  private int position;
  private int steps;
  private int resets;
  private long bits;

  LzwExplanation(byte[] bytes, CodeWidths widths) {
    this.bytes = bytes;
    this.widths = widths;
    this.phraseLengths = new int[bytes.length];
  }

  @Override
  public void batch(int[] codes, int count, long index) {
    for (int i = 0; i < count; i++) {
      step(codes[i], (int) index + i);
    }
  }

  private void step(int code, int index) {
    int entry = LzwDictionary.LITERALS + index;
    int length =
        code < LzwDictionary.LITERALS ? 1 : phraseLengths[code - LzwDictionary.LITERALS] + 1;
    int end = position + length;
    boolean reset = index == 0 && steps > 0;
    boolean early = index > 0 && code == entry - 1;
    phraseLengths[index] = length;
    resets += reset ? 1 : 0;
    bits += widths.width(index);
    if (steps++ < FIRST_STEPS
        || (reset && encoding.size() < MAX_ROWS)
        || (early && encoding.size() < (FIRST_STEPS + MAX_ROWS) / 2)) {
      String mark = reset ? "after a reset" : early ? "used before it is complete" : "";
      String phrase = Show.bytes(bytes, position, end);
      boolean last = end == bytes.length;
      String learned =
          last || entry >= widths.capacity()
              ? ""
              : entry + " = " + Show.bytes(bytes, position, end + 1);
      encoding.add(
          Show.row(
              steps,
              phrase,
              last ? "" : Show.bytes(bytes, end, end + 1),
              code,
              widths.width(index),
              learned,
              mark));
      String completed =
          index == 0 || entry > widths.capacity()
              ? ""
              : (entry - 1)
                  + " = "
                  + Show.bytes(bytes, position - phraseLengths[index - 1], position + 1);
      decoding.add(Show.row(steps, code, phrase, completed, mark));
    }
    position = end;
  }

  List<Section> sections() {
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Note(
                    "The dictionary starts with the 256 single bytes. The encoder writes the code of"
                        + " the longest string that it knows, and adds that string plus the next"
                        + " byte. The decoder adds the same entries one step later."),
                new Section.Table(
                    "Encoder",
                    List.of(
                        "step",
                        "current string",
                        "next byte",
                        "code written",
                        "bits",
                        "entry added",
                        "note"),
                    encoding),
                new Section.Table(
                    "Decoder",
                    List.of("step", "code read", "output", "entry added", "note"),
                    decoding)));
    if (steps > encoding.size()) {
      sections.add(new Section.Note((steps - encoding.size()) + " more steps are cut."));
    }
    sections.add(
        Show.facts(
            "Totals",
            "codes",
            steps,
            "resets",
            resets,
            "total bits",
            bits,
            "at 8 bits a symbol",
            8L * bytes.length,
            "saving",
            Show.saving((double) bits, bytes.length)));
    return sections;
  }
}
