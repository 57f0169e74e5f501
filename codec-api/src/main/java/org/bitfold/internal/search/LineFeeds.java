package org.bitfold.internal.search;

import org.bitfold.codec.Words;
import org.bitfold.internal.format.EightBytes;

/** Finds and counts the line feeds in a range of bytes. A search that finds none returns -1. */
final class LineFeeds {
  private static final long EIGHT = EightBytes.repeat('\n');

  private LineFeeds() {}

  static int first(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long found = inWord(bytes, at);
      if (found != 0) {
        return at + EightBytes.first(found);
      }
    }
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at < to ? at : -1;
  }

  static int last(byte[] bytes, int from, int to) {
    int end = to;
    for (; end >= from + Long.BYTES; end -= Long.BYTES) {
      long found = inWord(bytes, end - Long.BYTES);
      if (found != 0) {
        return end - Long.BYTES + EightBytes.last(found);
      }
    }
    while (end > from && bytes[end - 1] != '\n') {
      end--;
    }
    return end > from ? end - 1 : -1;
  }

  static int count(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      count += Long.bitCount(inWord(bytes, at));
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  private static long inWord(byte[] bytes, int at) {
    return EightBytes.zeros(Words.getLong(bytes, at) ^ EIGHT);
  }
}
