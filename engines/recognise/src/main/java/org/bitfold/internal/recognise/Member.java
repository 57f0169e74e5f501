package org.bitfold.internal.recognise;

/**
 * A file inside another: the content of a tar member, or one processor's part of a program.
 *
 * @param whole false if only pieces of the file are stored, so that its header would mislead
 */
public record Member(long start, long end, String name, boolean whole) {
  public long length() {
    return end - start;
  }
}
