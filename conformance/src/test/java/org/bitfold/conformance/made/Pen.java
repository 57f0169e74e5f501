package org.bitfold.conformance.made;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;

/** Writes fields lowest bit first, for made-up files and for payloads that no encoder made. */
public final class Pen {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int pending;
  private int pendingBits;

  public Pen bits(long field, int width) {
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

  public Pen pad() {
    return bits(0, (8 - pendingBits) % 8);
  }

  public Pen u8(int value) {
    return bits(value, 8);
  }

  public Pen varint(long value) {
    return value < 128 ? bits(value, 8) : bits(value | 128, 8).varint(value >> 7);
  }

  public Pen number(long value) {
    long folded = (value << 1) ^ (value >> 63);
    int size = (71 - Long.numberOfLeadingZeros(folded)) / 8;
    return varint(size).bits(folded, 8 * size);
  }

  public Pen text(String latin1) {
    return bytes(latin1.getBytes(ISO_8859_1));
  }

  public Pen zerosTo(int size) {
    return bytes(new byte[size - size()]);
  }

  public Pen bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  /** Writes prefix(n) as one segment of mode 0. */
  public Pen prefix(byte[] bytes) {
    return bytes.length == 0 ? this : varint(4L * bytes.length).bytes(bytes);
  }

  public int size() {
    return out.size();
  }

  public byte[] toByteArray() {
    return out.toByteArray();
  }
}
