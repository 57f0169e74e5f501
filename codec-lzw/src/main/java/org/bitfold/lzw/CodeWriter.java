package org.bitfold.lzw;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;

/** Packs codes, lowest bit first. */
final class CodeWriter {
  private long pending;
  private int pendingBits;

  /**
   * Writes codes of which the first is number {@code index} of its segment, and returns their bits.
   */
  long write(int[] codes, int count, CodeWidths widths, long index, Sink out) throws IOException {
    long bits = 0;
    for (int i = 0; i < count; ) {
      int width = widths.width(index + i);
      int run = Math.min(count - i, widths.run(index + i));
      writeRun(codes, i, i + run, width, out);
      bits += (long) run * width;
      i += run;
    }
    return bits;
  }

  private void writeRun(int[] codes, int from, int to, int width, Sink out) throws IOException {
    byte[] target = out.reserve((to - from) * width / 8 + 1 + Long.BYTES);
    int at = out.position();
    long bits = pending;
    int count = pendingBits;
    for (int i = from; i < to; i++) {
      bits |= (long) codes[i] << count;
      count += width;
      Words.putLong(target, at, bits);
      at += count >>> 3;
      bits >>>= count & ~7;
      count &= 7;
    }
    pending = bits;
    pendingBits = count;
    out.advance(at - out.position());
  }

  /** Pads to a whole byte. */
  void align(Sink out) throws IOException {
    if (pendingBits > 0) {
      out.writeByte((int) pending);
    }
    reset();
  }

  /** Drops the bits that are not yet written. */
  void reset() {
    pending = 0;
    pendingBits = 0;
  }
}
