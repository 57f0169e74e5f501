package org.bitfold.internal.seek;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.Summary;
import org.bitfold.TruncatedException;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.format.IndexSegment;
import org.bitfold.internal.format.Padding;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.format.Shares;
import org.bitfold.internal.format.StreamHead;
import org.bitfold.internal.format.Trailer;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's blocks are, from its trailers and index segments alone.
 *
 * <p>It keeps one small entry for each segment of up to 256 blocks, and loads a segment on demand.
 */
public final class FileIndex {
  /** A block's index entry, with the stream that it counts from. */
  record Location(IndexSegment.Entry entry, long streamPosition, long streamOffset, int tag) {}

  /** An index segment at {@code position}, or {@code only} a block of a stream without an index. */
  private record Part(
      long streamPosition,
      int tag,
      long position,
      long offset,
      long end,
      IndexSegment.@Nullable Entry only) {}

  private final PositionedInput input;
  private final List<Part> parts = new ArrayList<>();
  private final long[] partOffsets;
  private final Shares shares = new Shares();
  private final long fileSize;
  private long streams;
  private long size;

  public FileIndex(SeekableByteChannel file) throws IOException {
    input = new PositionedInput(file);
    fileSize = file.size();
    if (fileSize == 0) {
      throw ForeignFormats.notBitfold(new byte[0]);
    }
    input.read(0, StreamHead.class, "the head of a stream");
    for (long end = fileSize; end > 0; streams++) {
      end = readStreamBefore(end);
    }
    Collections.reverse(parts);
    partOffsets = new long[parts.size()];
    for (int i = 0; i < partOffsets.length; i++) {
      partOffsets[i] = size;
      size += parts.get(i).end() - parts.get(i).offset();
    }
  }

  public long size() {
    return size;
  }

  /** Describes a file without reading its blocks. */
  public Summary summary() {
    return new Summary(fileSize, streams, shares.list());
  }

  PositionedInput input() {
    return input;
  }

  /** Finds the block that holds an original byte below {@link #size}. */
  Location locate(long offset) throws IOException {
    int found = Arrays.binarySearch(partOffsets, offset);
    // A miss returns -1 minus the insertion point, and the part before that point holds the offset.
    int index = found >= 0 ? found : -found - 2;
    Part part = parts.get(index);
    long streamOffset = partOffsets[index] - part.offset();
    for (IndexSegment.Entry entry :
        part.only() != null ? List.of(part.only()) : readSegment(part.position()).entries()) {
      if (offset - streamOffset < entry.end()) {
        return new Location(entry, part.streamPosition(), streamOffset, part.tag());
      }
    }
    throw new CorruptDataException(
        "the index has changed since the file was opened", -1, part.position());
  }

  /** Adds a stream's parts, last first, and returns where the stream starts. */
  private long readStreamBefore(long end) throws IOException {
    long position = findTrailer(end);
    Trailer trailer = input.read(position, Trailer.class, "a trailer");
    long start = position - trailer.position();
    require(
        start >= 0 && start < position && trailer.lastIndex() < trailer.position(),
        "the trailer points outside its stream",
        position);
    int tag = input.read(start, StreamHead.class, "the head of a stream").tag();
    require(
        !trailer.linked() || trailer.tag() == tag,
        "the trailer belongs to another stream",
        position);
    long covered =
        trailer.lastIndex() > 0
            ? readSegments(start, tag, trailer)
            : scanBlocks(start, tag, trailer);
    require(
        covered == trailer.originalLength(),
        "the trailer counts other bytes than its stream holds",
        position);
    return start;
  }

  private long findTrailer(long end) throws IOException {
    // The file may be padded with zeros, and a trailer's own last bytes may be zeros too.
    long leastEnd = end == fileSize ? input.startOfLastZeros() : end;
    RecordReader tail = input.at(Math.max(0, leastEnd - Trailer.MAX_RECORD_SIZE));
    while (tail.find(leastEnd)) {
      if (isTrailer(tail) && tail.position() >= leastEnd && tail.position() <= end) {
        Padding.check(end - tail.position(), end);
        return tail.recordPosition();
      }
    }
    if (end == fileSize) {
      LastRecord.throwItsFault(input, fileSize);
    }
    throw new CorruptDataException("no intact trailer ends here", -1, end);
  }

  private static boolean isTrailer(RecordReader found) throws IOException {
    try {
      return found.readFound() instanceof Trailer;
    } catch (CorruptDataException | TruncatedException damaged) {
      return false;
    }
  }

  private long readSegments(long start, int tag, Trailer trailer) throws IOException {
    long offset = trailer.originalLength();
    for (long position = trailer.lastIndex(); position > 0; ) {
      IndexSegment segment = readSegment(start + position);
      IndexSegment.Entry last = segment.entries().get(segment.entries().size() - 1);
      require(
          segment.tag() == tag
              && segment.end() == offset
              && segment.previous() < position
              && last.position() < position,
          "the index does not match its stream",
          start + position);
      parts.add(new Part(start, tag, start + position, segment.offset(), offset, null));
      count(segment.entries(), position);
      offset = segment.offset();
      position = segment.previous();
    }
    return trailer.originalLength() - offset;
  }

  private long scanBlocks(long start, int tag, Trailer trailer) throws IOException {
    RecordReader records = input.at(start);
    int first = parts.size();
    List<IndexSegment.Entry> entries = new ArrayList<>();
    long offset = 0;
    while (offset < trailer.originalLength() && records.find(start + trailer.position())) {
      if (records.readFound() instanceof BlockHead block) {
        require(
            block.offset() == offset && block.tag() == tag,
            "a block is lost, or belongs to another stream",
            records.recordPosition());
        IndexSegment.Entry entry = IndexSegment.Entry.of(records.recordPosition() - start, block);
        parts.add(new Part(start, tag, records.recordPosition(), offset, block.end(), entry));
        entries.add(entry);
        offset = block.end();
      }
    }
    count(entries, trailer.position());
    Collections.reverse(parts.subList(first, parts.size()));
    return offset;
  }

  private IndexSegment readSegment(long position) throws IOException {
    return input.read(position, IndexSegment.class, "an index segment");
  }

  /** A block is taken to reach to the next, and the last to the record at {@code end}. */
  private void count(List<IndexSegment.Entry> entries, long end) {
    for (int i = 0; i < entries.size(); i++) {
      IndexSegment.Entry entry = entries.get(i);
      long next = i + 1 < entries.size() ? entries.get(i + 1).position() : end;
      shares.add(entry.chain(), entry.length(), next - entry.position());
    }
  }

  private static void require(boolean holds, String problem, long position)
      throws CorruptDataException {
    if (!holds) {
      throw new CorruptDataException(problem, -1, position);
    }
  }
}
