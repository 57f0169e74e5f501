package org.bitfold.codec;

import java.io.IOException;

/**
 * Packs bit fields into a {@link Sink}, filling each byte from its lowest bit. An instance is not
 * thread-safe.
 */
public final class BitWriter {
  private final Sink sink;
  private long pending;
  private int pendingBits;

  /** Creates a writer that appends to a sink. Call {@link #finish} before using the sink again. */
  public BitWriter(Sink sink) {
    this.sink = sink;
  }

  /**
   * Writes the low {@code count} bits of a value, lowest first. The count must be from 0 to 32, and
   * is not checked.
   *
   * @throws IOException if the sink is full; see {@link Sink#reserve}
   */
  public void write(int value, int count) throws IOException {
    pending |= (value & ((1L << count) - 1)) << pendingBits;
    pendingBits += count;
    if (pendingBits >= Integer.SIZE) {
      sink.writeInt((int) pending);
      pending >>>= Integer.SIZE;
      pendingBits -= Integer.SIZE;
    }
  }

  /**
   * Writes the buffered bits, padded with zeros to a whole byte. The sink can then be used again.
   *
   * @throws IOException if the sink is full; see {@link Sink#reserve}
   */
  public void finish() throws IOException {
    for (; pendingBits > 0; pendingBits -= Byte.SIZE) {
      sink.writeByte((int) pending);
      pending >>>= Byte.SIZE;
    }
    pendingBits = 0;
  }
}
