package org.bitfold.codec;

import java.io.IOException;

/** Packs bit fields into a {@link Sink}, filling each byte from its lowest bit. */
public final class BitWriter {
  private final Sink sink;
  private long pending;
  private int pendingBits;

  /** Creates a writer that appends to a sink. Call {@link #finish} before using the sink again. */
  public BitWriter(Sink sink) {
    this.sink = sink;
  }

  /** Writes the low {@code count} bits of a value, 0 to 32, lowest first. */
  public void write(int value, int count) throws IOException {
    pending |= (value & ((1L << count) - 1)) << pendingBits;
    pendingBits += count;
    if (pendingBits >= Integer.SIZE) {
      sink.writeInt((int) pending);
      pending >>>= Integer.SIZE;
      pendingBits -= Integer.SIZE;
    }
  }

  /** Writes what is pending, padded with zero bits to a whole byte. */
  public void finish() throws IOException {
    for (; pendingBits > 0; pendingBits -= Byte.SIZE) {
      sink.writeByte((int) pending);
      pending >>>= Byte.SIZE;
    }
    pendingBits = 0;
  }
}
