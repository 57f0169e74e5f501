package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;

/** Something that most texts of a list have at their ends, and that a decoder can put back. */
interface Trim {
  /** Returns the rest of a text, or {@link NumberForm#MISFIT} if a decoder could not restore it. */
  long strip(byte[] bytes, long text);

  /** Writes all that comes before the list of the stripped texts. */
  void begin(byte[] bytes, Longs texts, FrameOutput out, Pool pool);

  /** Adds the bytes that a decoder puts back. */
  void sketch(Sketcher sketcher);

  /** Says what is done, for an explanation. */
  String description();

  default Longs stripAll(byte[] bytes, Longs texts, Longs inner) {
    for (int i = 0; i < texts.count(); i++) {
      inner.set(i, strip(bytes, texts.get(i)));
    }
    return inner;
  }
}
