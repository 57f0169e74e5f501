package org.bitfold.internal.recovery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.TruncatedException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Head;
import org.bitfold.internal.format.IndexSegment;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.format.StreamHead;
import org.bitfold.internal.format.Trailer;
import org.jspecify.annotations.Nullable;

/**
 * Finds every intact record of a damaged file in one pass, and sorts them into streams.
 *
 * <p>No record holds a marker, so a failed one ends at the next marker at the latest, and no byte
 * is read twice.
 */
final class RecordSurvey {
  /** In the file's order, each under the piece that it began as. */
  private final Map<Remains, Remains> streams = new LinkedHashMap<>();

  /** By tag, the pieces since a head whose trailer has not come. */
  private final Map<Integer, List<Remains>> unfinished = new HashMap<>();

  private final NavigableMap<Long, String> newerRecords = new TreeMap<>();
  private final RecordReader records;
  private final Sink payload = Sink.growing();
  private @Nullable Remains current;
  private long boundary;

  RecordSurvey(RecordReader records) throws IOException {
    this.records = records;
    while (records.find(Long.MAX_VALUE)) {
      try {
        accept(records.readFound());
      } catch (CorruptDataException | TruncatedException damaged) {
        // What this record held shows as a gap between the others.
      } catch (NewerVersionException newer) {
        if (records.recordPosition() == 0) {
          throw newer;
        }
        newerRecords.put(records.recordPosition(), String.valueOf(newer.getMessage()));
        // Nothing on one side of this record can vouch for the other.
        unfinished.clear();
        current = null;
        boundary = Remains.NO_BOUNDARY;
      }
    }
  }

  Collection<Remains> streams() {
    return streams.values();
  }

  /** Returns where the last trailer ends, or {@link Remains#NO_BOUNDARY} if a stream follows it. */
  long endOfLastTrailer() {
    return boundary;
  }

  /** Returns the error of a later version's record in this part of the file, if there is one. */
  Optional<String> newerRecordWithin(long from, long to) {
    return Optional.ofNullable(newerRecords.ceilingEntry(from))
        .filter(record -> record.getKey() < to)
        .map(Map.Entry::getValue);
  }

  private void accept(Head head) throws IOException {
    if (head instanceof StreamHead start) {
      unfinished.put(start.tag(), new ArrayList<>());
      Remains stream = begin(start.tag());
      stream.hasHead = true;
      stream.landmarks.add(Landmark.ofHead(records.recordPosition(), records.position()));
    } else if (head instanceof BlockHead block) {
      streamFor(block.tag(), block.offset()).landmarks.add(readBlock(block));
    } else if (head instanceof IndexSegment index) {
      streamFor(index.tag(), Long.MAX_VALUE).indexByOffset.put(index.offset(), index);
    } else if (head instanceof Trailer trailer) {
      acceptTrailer(trailer);
    }
  }

  private Landmark readBlock(BlockHead block) throws IOException {
    long position = records.recordPosition();
    long statedEnd = records.position() + block.coding().payloadLength();
    try {
      records.readPayload(new PlacedBlock(block, -1, position), payload);
      return Landmark.of(block, position, records.position(), true);
    } catch (CorruptDataException | TruncatedException damaged) {
      return Landmark.of(block, position, statedEnd, false);
    }
  }

  private void acceptTrailer(Trailer trailer) {
    Remains stream;
    if (trailer.linked()) {
      stream = streamFor(trailer.tag(), trailer.originalLength());
    } else {
      stream = current != null && couldEnd(trailer, current) ? current : begin(0);
    }
    stream.trailer = trailer;
    stream.landmarks.add(Landmark.of(trailer, records.recordPosition(), records.position()));
    current = null;
    boundary = records.position();
    List<Remains> pieces = unfinished.remove(stream.tag);
    if (pieces != null && pieces.size() > 1) {
      Reassembly.of(pieces).ifPresent(whole -> replace(pieces, whole));
    }
  }

  /** A trailer without a tag ends a stream of at most one block. */
  private static boolean couldEnd(Trailer trailer, Remains stream) {
    return stream.indexByOffset.isEmpty()
        && (stream.knownLength() == 0
            || (stream.last().offset() == 0 && stream.knownLength() == trailer.originalLength()));
  }

  private void replace(List<Remains> pieces, Remains whole) {
    streams.put(pieces.get(0), whole);
    pieces.subList(1, pieces.size()).forEach(streams::remove);
  }

  /** Returns the current stream if a record of this tag and offset can follow in it. */
  private Remains streamFor(int tag, long offset) {
    return current != null && current.tag == tag && current.knownLength() <= offset
        ? current
        : begin(tag);
  }

  private Remains begin(int tag) {
    Remains stream = new Remains(tag, boundary);
    streams.put(stream, stream);
    List<Remains> pieces = unfinished.get(tag);
    if (pieces != null) {
      pieces.add(stream);
    }
    current = stream;
    boundary = Remains.NO_BOUNDARY;
    return stream;
  }
}
