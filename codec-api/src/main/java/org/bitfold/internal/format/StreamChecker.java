package org.bitfold.internal.format;

import org.bitfold.CorruptDataException;

/** Checks that records, each intact by itself, make whole streams in the order they come. */
public final class StreamChecker {
  private boolean inStream;

  /** False when reading began within this stream, so that its earlier records were not seen. */
  private boolean seenFromStart;

  private long streamPosition;
  private long offset;
  private long blocks;
  private long lastIndex;
  private long unindexedDigest;
  private int tag;
  private int link;

  boolean inStream() {
    return inStream;
  }

  /** Takes a block's word for everything that came before it. */
  void resumeAt(BlockHead block) {
    inStream = true;
    seenFromStart = false;
    offset = block.offset();
    tag = block.tag();
    link = block.link();
  }

  public void accept(Head head, long position) throws CorruptDataException {
    if (head instanceof StreamHead start) {
      require(!inStream, "a new stream starts before the trailer of the last");
      inStream = true;
      seenFromStart = true;
      streamPosition = position;
      tag = start.tag();
      link = 0;
      offset = 0;
      blocks = 0;
      lastIndex = 0;
      unindexedDigest = 0;
      return;
    }
    require(inStream, "expected the head of a stream, found another record");
    if (head instanceof BlockHead block) {
      acceptBlock(block, position - streamPosition);
    } else if (head instanceof IndexSegment index) {
      acceptIndex(index, position - streamPosition);
    } else if (head instanceof Trailer trailer) {
      acceptTrailer(trailer, position - streamPosition);
    }
  }

  private void acceptBlock(BlockHead block, long position) throws CorruptDataException {
    if (block.offset() != offset) {
      throw new CorruptDataException(
          "expected the block at offset "
              + offset
              + ", found "
              + block.offset()
              + ": one is lost, repeated or out of order");
    }
    require(
        block.tag() == tag && block.link() == link,
        "this block or the last belongs to another stream");
    unindexedDigest = IndexSegment.Entry.of(position, block).digest(unindexedDigest);
    link = block.nextLink();
    offset = block.end();
    blocks++;
  }

  private void acceptIndex(IndexSegment index, long position) throws CorruptDataException {
    long digest = 0;
    for (IndexSegment.Entry entry : index.entries()) {
      digest = entry.digest(digest);
    }
    require(
        index.tag() == tag
            && index.end() == offset
            && (!seenFromStart || (digest == unindexedDigest && index.previous() == lastIndex)),
        "the index does not match the blocks before it");
    lastIndex = position;
    unindexedDigest = 0;
  }

  private void acceptTrailer(Trailer trailer, long position) throws CorruptDataException {
    if (trailer.originalLength() != offset) {
      throw new CorruptDataException(
          "the trailer counts " + trailer.originalLength() + " bytes, the blocks hold " + offset);
    }
    require(
        !trailer.linked() || (trailer.tag() == tag && trailer.link() == link),
        "the trailer belongs to other blocks");
    if (seenFromStart) {
      require(trailer.position() == position, "the trailer gives another length for its stream");
      require(
          trailer.linked() == (blocks > 1) && (blocks > 0 || tag == 0),
          "the trailer belongs to other blocks");
      require(
          trailer.lastIndex() == lastIndex && (lastIndex == 0 || unindexedDigest == 0),
          "the index is incomplete");
    }
    inStream = false;
  }

  private static void require(boolean holds, String problem) throws CorruptDataException {
    if (!holds) {
      throw new CorruptDataException(problem);
    }
  }
}
