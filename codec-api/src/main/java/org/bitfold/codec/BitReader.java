package org.bitfold.codec;

import org.bitfold.CorruptDataException;

/** Reads the bit fields that a {@link BitWriter} packed. */
public final class BitReader {
  private final Source source;
  private long pending;
  private int pendingBits;

  /** Creates a reader. It takes no byte before it needs it, so bytes may follow the bits. */
  public BitReader(Source source) {
    this.source = source;
  }

  /** Reads {@code count} bits, 0 to 32. */
  public int read(int count) throws CorruptDataException {
    for (; pendingBits < count; pendingBits += Byte.SIZE) {
      pending |= (long) source.readByte() << pendingBits;
    }
    int value = (int) (pending & ((1L << count) - 1));
    pending >>>= count;
    pendingBits -= count;
    return value;
  }
}
