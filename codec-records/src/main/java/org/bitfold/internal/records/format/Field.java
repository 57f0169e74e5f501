package org.bitfold.internal.records.format;

/**
 * A run of digits at a fixed place in a picture, such as the minutes in {@code 12:34:56}. A
 * picture's fields are the digits of one number, each in its own radix.
 *
 * @param least the field's smallest value, which is stored as the digit 0
 */
public record Field(int offset, int width, long least, long radix) {
  public static final int MAX_PICTURE_LENGTH = 64;
}
