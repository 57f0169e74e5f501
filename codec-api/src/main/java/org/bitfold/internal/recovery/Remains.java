package org.bitfold.internal.recovery;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Trailer;
import org.jspecify.annotations.Nullable;

/** What is left of one stream. */
final class Remains {
  /** A block whose record is intact. */
  record Block(long position, long offset, long end, int link, int nextLink) {}

  final NavigableMap<Long, Block> blocks = new TreeMap<>();

  /** Whether unreadable bytes before this stream's head may have been whole streams. */
  boolean followsUnknown;

  /** The end of the furthest block heard of, intact or not. */
  long knownLength;

  @Nullable Trailer trailer;

  boolean overlaps(BlockHead block) {
    Map.Entry<Long, Block> before = blocks.lowerEntry(block.end());
    return before != null && before.getValue().end() > block.offset();
  }

  boolean holds(BlockHead block) {
    Block same = blocks.get(block.offset());
    return same != null && same.nextLink() == block.nextLink();
  }
}
