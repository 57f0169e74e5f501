package org.bitfold.bundle;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Slices;
import org.bitfold.internal.spi.BlockCoder;

/**
 * Weighs what special codecs gain on the pieces of a batch against the matches that the cuts lose.
 * Copies of one picture, or versions of one jar, do better in one block.
 */
final class CutCheck {
  /**
   * Cuts may always lose this share of the output, since they spare a search of compressed files.
   */
  private static final double NEGLIGIBLE = 0.003;

  /** A special codec seldom saves less than this share of the size that LZ77 reaches. */
  private static final double LEAST_GAIN = 0.1;

  private CutCheck() {}

  /** Returns whether to code the pieces as separate blocks. They must cover the batch. */
  static boolean cutsPay(List<Piece> pieces, Source bytes, BlockCoder coder) throws IOException {
    long[] starts = new long[pieces.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = pieces.get(i).start();
    }
    Overlap overlap = new Overlap(bytes, starts);
    int special = 0;
    for (int i = 0; i < pieces.size(); i++) {
      special += pieces.get(i).kind().specialist.isEmpty() ? 0 : overlap.fresh(i);
    }
    if (overlap.borrowed() <= NEGLIGIBLE * overlap.fresh() + LEAST_GAIN * special) {
      return true;
    }
    return special > 0
        && sizeApart(pieces, bytes, coder) < coder.trySize(AutoSelector.QUICK, bytes);
  }

  private static long sizeApart(List<Piece> pieces, Source bytes, BlockCoder coder)
      throws IOException {
    long sum = 0;
    for (Piece piece : pieces) {
      Source part = Slices.between(bytes, piece.start(), piece.end()).withHint(piece.hint());
      int size = coder.trySize(AutoSelector.QUICK, part);
      String specialist = AutoSelector.specialist(piece.kind(), coder);
      sum += specialist.isEmpty() ? size : Math.min(size, coder.trySize(specialist, part));
    }
    return sum;
  }
}
