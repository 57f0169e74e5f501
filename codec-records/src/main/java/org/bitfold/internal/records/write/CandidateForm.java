package org.bitfold.internal.records.write;

import org.bitfold.internal.records.format.Longs;

/** A form that is guessed from one example, and then tested on the texts of a sample. */
abstract sealed class CandidateForm implements NumberForm permits HexForm, PictureForm {
  /** Returns whether printing in this form could give the text. */
  abstract boolean fits(byte[] bytes, long text);

  /** Returns whether at least {@code needed} texts fit. It stops as soon as too many do not. */
  final boolean fitsAtLeast(int needed, byte[] bytes, Longs sample) {
    int allowed = sample.count() - needed;
    int misfits = 0;
    for (int i = 0; i < sample.count() && misfits <= allowed; i++) {
      misfits += fits(bytes, sample.get(i)) ? 0 : 1;
    }
    return misfits <= allowed;
  }
}
