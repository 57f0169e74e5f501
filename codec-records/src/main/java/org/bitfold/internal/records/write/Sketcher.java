package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Sketch;
import org.bitfold.internal.records.format.Span;

/**
 * Makes the {@link Sketch} of a column while it is written. It reads only texts that are slow to
 * code anyway: the entries of a dictionary but not its rows, and no numeral.
 */
final class Sketcher {
  private final byte[] bytes;
  private int classes;
  private int longest;
  private int digits;

  /** How deep the writer is in lists whose texts have been seen already, as parts of others. */
  private int depth;

  Sketcher(byte[] bytes) {
    this.bytes = bytes;
  }

  void beginColumn(Longs texts) {
    if (depth == 0) {
      classes = 0;
      digits = 0;
      longest = longest(texts);
    }
  }

  Sketch sketch() {
    int length = Math.min(longest, Sketch.UNLIMITED);
    return new Sketch(classes, length, Math.min(digits, length));
  }

  void enter() {
    depth++;
  }

  void leave() {
    depth--;
  }

  void addTexts(Longs texts) {
    for (int i = 0; i < texts.count() && depth == 0; i++) {
      addText(texts.get(i));
    }
  }

  void addText(long text) {
    int seen = 0;
    int run = 0;
    int longestRun = 0;
    for (int at = Span.start(text), end = Span.end(text); at < end; at++) {
      int own = Sketch.classOf(bytes[at]);
      seen |= own;
      // The class of digits is the lowest bit, so the mask is all ones for a digit, and else 0.
      run = (run + 1) & -(own & Sketch.DIGIT);
      longestRun = Math.max(longestRun, run);
    }
    add(seen, longestRun);
  }

  /** Adds what stands before or after other texts. A digit in it may lengthen their runs. */
  void addAffix(long text) {
    for (int at = Span.start(text); at < Span.end(text); at++) {
      addSigns(bytes[at]);
    }
  }

  /** Adds bytes that may occur any number of times. */
  void addSigns(int... signs) {
    for (int sign : signs) {
      add(Sketch.classOf(sign), Sketch.classOf(sign) == Sketch.DIGIT ? Sketch.UNLIMITED : 0);
    }
  }

  void addAnything() {
    add(Sketch.ALL_CLASSES, Sketch.UNLIMITED);
  }

  private void add(int moreClasses, int run) {
    if (depth == 0) {
      classes |= moreClasses;
      digits = Math.max(digits, run);
    }
  }

  private static int longest(Longs texts) {
    int longest = 0;
    for (int i = 0; i < texts.count(); i++) {
      longest = Math.max(longest, Span.length(texts.get(i)));
    }
    return longest;
  }
}
