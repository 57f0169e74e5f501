package org.bitfold.codec;

import org.bitfold.CorruptDataException;

/** Reads the bit fields that a {@link BitWriter} packed. An instance is not thread-safe. */
public final class BitReader {
  private final Source source;
  private long pending;
  private int pendingBits;

  /**
   * Creates a reader. It takes a byte from the source only when it needs one, so other data may
   * follow the bits.
   */
  public BitReader(Source source) {
    this.source = source;
  }

  /**
   * Reads a field of {@code count} bits. The count must be from 0 to 32, and is not checked.
   *
   * @throws CorruptDataException if the source ends first
   */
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
