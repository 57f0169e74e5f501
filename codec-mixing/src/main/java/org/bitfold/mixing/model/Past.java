package org.bitfold.mixing.model;

/** The bytes of a block that are coded already. Zeros are imagined before the first. */
public final class Past {
  /** An odd number whose multiples spread evenly, for hashing. */
  public static final long SPREAD = 0x9E3779B97F4A7C15L;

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
    eightBefore = (eightBefore << 8) | (lastEight >>> 56);
    lastEight = (lastEight << 8) | at(length++);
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

  /** Returns the eight bytes before {@link #lastEight}. */
  public long eightBefore() {
    return eightBefore;
  }
}
