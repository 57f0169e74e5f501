package org.bitfold.lzw;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;

/** Packs codes, lowest bit first. */
final class CodeWriter {
  // These masks split a count of bits into those that fill whole bytes, and the rest.
  private static final int PART_BYTE = Byte.SIZE - 1;
  private static final int WHOLE_BYTES = ~PART_BYTE;

  private long pending;
  private int pendingBits;

  /**
   * Writes codes, and returns how many bits they took.
   *
   * @param index the number of codes that their segment already has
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
    // The bits that are already pending add at most one byte. Each code stores a whole word that
    // starts at or before the end of the output, so one more word of room is enough.
    int room = (to - from) * width / Byte.SIZE + 1 + Long.BYTES;
    byte[] target = out.reserve(room);
    int at = out.position();
    long bits = pending;
    int count = pendingBits;
    for (int i = from; i < to; i++) {
      bits |= (long) codes[i] << count;
      count += width;
      Words.putLong(target, at, bits);
      at += count >>> 3;
      bits >>>= count & WHOLE_BYTES;
      count &= PART_BYTE;
    }
    assert at + Long.BYTES <= out.position() + room;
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
