package org.bitfold.codec.insight;

import java.util.Arrays;
import java.util.Objects;

/**
 * A string of bytes to look for. Each of its bytes has a mask of the bits that must agree, so a
 * place can stand for a letter in either case, or for any byte. No place matches a line feed. A
 * needle is immutable.
 */
public final class Needle {
  private static final byte ALL_BITS = -1;
  private static final byte ALL_BUT_CASE = ~('a' - 'A');

  private final byte[] bytes;
  private final byte[] masks;

  private Needle(byte[] bytes, byte[] masks) {
    this.bytes = bytes;
    this.masks = masks;
  }

  /**
   * Returns a needle that matches exactly these bytes.
   *
   * @throws IllegalArgumentException if one is a line feed
   */
  public static Needle of(byte[] bytes) {
    byte[] masks = new byte[bytes.length];
    Arrays.fill(masks, ALL_BITS);
    return of(bytes, masks);
  }

  /**
   * Returns a needle that compares only some bits of each byte. A mask of 0 matches any byte.
   *
   * @throws IllegalArgumentException if the lengths differ, or a place can only be a line feed
   */
  public static Needle of(byte[] bytes, byte[] masks) {
    if (bytes.length != masks.length) {
      throw new IllegalArgumentException("a needle needs one mask for each byte");
    }
    Needle needle = new Needle(bytes.clone(), masks.clone());
    for (int i = 0; i < bytes.length; i++) {
      if (needle.bytes[i] == '\n' && needle.masks[i] == ALL_BITS) {
        throw new IllegalArgumentException("a string to search for cannot hold a line feed");
      }
      needle.bytes[i] &= needle.masks[i];
    }
    return needle;
  }

  /** Returns a needle in which the letters A to Z and a to z count as the same. */
  public Needle ignoringCase() {
    byte[] blind = masks.clone();
    for (int i = 0; i < bytes.length; i++) {
      int capital = bytes[i] & ALL_BUT_CASE;
      blind[i] &= capital >= 'A' && capital <= 'Z' ? ALL_BUT_CASE : ALL_BITS;
    }
    return of(bytes, blind);
  }

  /** Returns the number of places. */
  public int length() {
    return bytes.length;
  }

  /** Returns the bits that must be set at a place, from 0 to 255. */
  public int bitsAt(int index) {
    return bytes[index] & 0xFF;
  }

  /** Returns the bits that are compared at a place, from 0 to 255. */
  public int maskAt(int index) {
    return masks[index] & 0xFF;
  }

  /** Returns whether a place matches a byte. */
  public boolean matches(int index, byte value) {
    return (value & masks[index]) == bytes[index] && value != '\n';
  }

  /** Returns the needle of the places from one index up to another. */
  public Needle slice(int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return new Needle(Arrays.copyOfRange(bytes, from, to), Arrays.copyOfRange(masks, from, to));
  }
}
