package org.bitfold.internal.recovery;

import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Trailer;

/**
 * A stream's head, block or trailer whose fields are intact. The head and the trailer count as
 * blocks of no bytes, so that any two neighbours can be compared alike.
 *
 * @param position where the record starts in the file
 * @param recordEnd where it ends in the file, or would have ended had its payload been intact
 * @param offset where its content starts in the stream's original
 * @param intact whether it has a payload whose checksum holds
 */
record Landmark(
    long position,
    long recordEnd,
    long offset,
    int length,
    int checksum,
    int link,
    boolean intact) {
  static Landmark ofHead(long position, long recordEnd) {
    return new Landmark(position, recordEnd, 0, 0, 0, 0, false);
  }

  static Landmark of(BlockHead block, long position, long recordEnd, boolean intact) {
    return new Landmark(
        position,
        recordEnd,
        block.offset(),
        block.length(),
        block.coding().checksum(),
        block.link(),
        intact);
  }

  static Landmark of(Trailer trailer, long position, long recordEnd) {
    return new Landmark(position, recordEnd, trailer.originalLength(), 0, 0, trailer.link(), false);
  }

  long end() {
    return offset + length;
  }

  /** Returns the link that the next block, or the trailer, carries. */
  int nextLink() {
    return length == 0 ? link : BlockHead.linkAfter(link, checksum);
  }

  boolean isSameBlockAs(Landmark other) {
    return offset == other.offset && length == other.length && nextLink() == other.nextLink();
  }
}
