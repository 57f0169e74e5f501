package org.bitfold.internal.recovery;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.bitfold.internal.format.IndexSegment;
import org.bitfold.internal.format.Trailer;
import org.jspecify.annotations.Nullable;

/**
 * What is left of one stream: records that have its tag and whose offsets rise. Streams that start
 * with the same block share a tag, so {@link Joints} has the last word on what belongs together.
 */
final class Remains {
  static final long NO_BOUNDARY = -1;

  final int tag;

  /** Where the stream before this one ends, 0 for the first, or {@link #NO_BOUNDARY}. */
  final long boundary;

  /** In the order of their offsets. */
  final List<Landmark> landmarks = new ArrayList<>();

  final NavigableMap<Long, IndexSegment> indexByOffset = new TreeMap<>();

  /** The offsets at which blocks were found again, and dropped. */
  final Set<Long> repeatsAt = new HashSet<>();

  boolean hasHead;
  @Nullable Trailer trailer;

  /** The bytes that the dropped blocks take in the file. */
  long repeatedSize;

  Remains(int tag, long boundary) {
    this.tag = tag;
    this.boundary = boundary;
  }

  /** Returns the end of the furthest block heard of, intact or not. */
  long knownLength() {
    return landmarks.isEmpty() ? 0 : last().end();
  }

  Landmark last() {
    return landmarks.get(landmarks.size() - 1);
  }

  /** Returns whether the trailer lies as far from the stream's start as it says. */
  boolean isInPlace() {
    long start = hasHead ? landmarks.get(0).position() : boundary;
    return trailer != null
        && start != NO_BOUNDARY
        && last().position() - start - repeatedSize == trailer.position();
  }

  /** Returns the index's entry for the block that starts at an offset, if that survives. */
  IndexSegment.@Nullable Entry indexed(long offset) {
    Map.Entry<Long, IndexSegment> segment = indexByOffset.floorEntry(offset);
    return segment == null ? null : segment.getValue().entryAt(offset);
  }
}
