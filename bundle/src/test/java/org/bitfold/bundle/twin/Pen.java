package org.bitfold.bundle.twin;

import java.io.ByteArrayOutputStream;

/** Writes what a {@link Cursor} reads, for payloads that no encoder made. */
final class Pen {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int pending;
  private int pendingBits;

  Pen bits(long field, int width) {
    for (int i = 0; i < width; i++) {
      pending |= (int) ((field >> i) & 1) << pendingBits;
      if (++pendingBits == 8) {
        out.write(pending);
        pending = 0;
        pendingBits = 0;
      }
    }
    return this;
  }

  Pen pad() {
    return bits(0, (8 - pendingBits) % 8);
  }

  Pen u8(int value) {
    return bits(value, 8);
  }

  Pen varint(long value) {
    return value < 128 ? bits(value, 8) : bits(value | 128, 8).varint(value >> 7);
  }

  Pen number(long value) {
    long folded = (value << 1) ^ (value >> 63);
    int size = (71 - Long.numberOfLeadingZeros(folded)) / 8;
    return varint(size).bits(folded, 8 * size);
  }

  Pen step(Step step) {
    return varint(Step.BY_CODE.indexOf(step));
  }

  Pen bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  /** Writes prefix(n) as one segment of mode 0. */
  Pen prefix(byte[] bytes) {
    return bytes.length == 0 ? this : varint(4L * bytes.length).bytes(bytes);
  }

  int size() {
    return out.size();
  }

  byte[] toByteArray() {
    return out.toByteArray();
  }
}
