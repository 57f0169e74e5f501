package org.bitfold.mixing.model;

/** The bytes of a block that are coded already. Bytes before the first read as zeros. */
public final class Past {

  private final byte[] bytes;
  private final int start;
  private int length;
  private long lastEight;
  private long eightBefore;

  public Past(byte[] bytes, int start) {
    this.bytes = bytes;
    this.start = start;
  }

  /** Takes in the array's next byte. */
  public void advance() {
    eightBefore = (eightBefore << Byte.SIZE) | (lastEight >>> (Long.SIZE - Byte.SIZE));
    lastEight = (lastEight << Byte.SIZE) | at(length++);
  }

  public int length() {
    return length;
  }

  public int at(int position) {
    return bytes[start + position] & 0xFF;
  }

  public int back(int distance) {
    return distance <= length ? at(length - distance) : 0;
  }

  public int last() {
    return (int) lastEight & 0xFF;
  }

  /** Returns the last eight bytes, with the latest lowest. */
  public long lastEight() {

    return lastEight;
  }

  /** Returns the last {@code count} bytes, from 1 to 7, with the latest lowest. */
  public long lastBytes(int count) {
    return lastEight & ~(-1L << (Byte.SIZE * count));
  }

  /** Returns the eight bytes before {@link #lastEight}. */
  public long eightBefore() {
    return eightBefore;
  }
}
