package org.bitfold.internal.recovery;

import java.util.OptionalLong;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.IndexSegment;
import org.bitfold.internal.format.Trailer;

/**
 * Decides where damage may hide more than the offsets show: the end of one stream, whole streams,
 * and the start of another. A joint counts as sound only on evidence.
 *
 * <p>There are two kinds of evidence. Links show that two blocks follow the same content. Positions
 * in the index and the trailer show that no other stream's bytes lie between two records.
 */
final class Joints {
  private final Remains stream;
  private final boolean inPlace;

  Joints(Remains stream) {
    this.stream = stream;
    this.inPlace = stream.isInPlace();
  }

  /** Returns whether this stream starts right where the one before it ends. */
  boolean isSoundBefore(Landmark first) {
    if (stream.hasHead) {
      return first.position() == stream.boundary;
    }
    if (inPlace) {
      return true;
    }
    OptionalLong start = startAccordingTo(first);
    if (start.isEmpty() || stream.boundary == Remains.NO_BOUNDARY) {
      return false;
    }
    // A file whose first blocks are cut off has no room for earlier streams.
    boolean beginningIsCut = stream.boundary == 0 && first.offset() > 0 && start.getAsLong() < 0;
    return beginningIsCut || start.getAsLong() == stream.boundary;
  }

  /** Returns whether exactly the bytes from the end of one to the offset of the next are lost. */
  boolean isSound(Landmark before, Landmark after) {
    Trailer trailer = stream.trailer;
    if (stream.repeatsAt.contains(before.end())) {
      return false;
    }
    if (trailer != null && !trailer.linked() && isTrailer(after)) {
      // This trailer has no tag, so only its place ties it to the stream.
      return inPlace && (trailer.originalLength() > 0 || stream.tag == 0);
    }
    int link = before.nextLink();
    for (long offset = before.end(); offset < after.offset(); ) {
      IndexSegment.Entry lost = stream.indexed(offset);
      if (lost == null) {
        return inPlace;
      }
      link = BlockHead.linkAfter(link, lost.checksum());
      offset = lost.end();
    }
    return link == after.link() && (inPlace || !hasRoomForAStream(before, after));
  }

  /**
   * Returns whether the records up to {@code before} could be those of an earlier stream that
   * starts alike. The bytes in excess would then be that whole stream, overwritten from there on.
   */
  private boolean hasRoomForAStream(Landmark before, Landmark after) {
    OptionalLong start = startAccordingTo(before);
    OptionalLong laterStart = startAccordingTo(after);
    long excess =
        start.isPresent() && laterStart.isPresent()
            ? laterStart.getAsLong() - start.getAsLong()
            : after.position() - before.recordEnd();
    long leastSize = before.recordEnd() - stream.landmarks.get(0).position();
    IndexSegment.Entry first = stream.indexed(0);
    IndexSegment.Entry second = first == null ? null : stream.indexed(first.end());
    if (after.offset() > 0 && second != null) {
      // Streams with one tag share at least their first block.
      leastSize = Math.max(leastSize, second.position());
    }
    return excess >= leastSize;
  }

  /** Returns where the stream starts in the file, if nothing before this record has moved. */
  private OptionalLong startAccordingTo(Landmark record) {
    Trailer trailer = stream.trailer;
    if (trailer != null && isTrailer(record)) {
      return OptionalLong.of(record.position() - trailer.position());
    }
    if (record.length() == 0) {
      return OptionalLong.of(record.position());
    }
    IndexSegment.Entry entry = stream.indexed(record.offset());
    return entry != null && entry.checksum() == record.checksum()
        ? OptionalLong.of(record.position() - entry.position())
        : OptionalLong.empty();
  }

  private boolean isTrailer(Landmark record) {
    return record.position() == stream.last().position();
  }
}
