package org.bitfold.internal.recovery;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bitfold.CorruptDataException;
import org.bitfold.TruncatedException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Head;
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
final class Survey {
  private final List<Remains> streams = new ArrayList<>();

  /** The streams that have not ended, by tag. Blocks that strayed in make a stream of their own. */
  private final Map<Integer, Remains> open = new TreeMap<>();

  private final Sink payload = Sink.growing();
  private @Nullable Remains last;
  private long intactUntil;
  private final boolean endsInUnknown;

  Survey(RecordReader records) throws IOException {
    while (records.find(Long.MAX_VALUE)) {
      try {
        accept(records.readFound(), records);
        intactUntil = records.position();
      } catch (CorruptDataException | TruncatedException damaged) {
        // What this record held shows as a gap between the others.
      }
    }
    endsInUnknown = last == null && records.position() > intactUntil;
  }

  List<Remains> streams() {
    return streams;
  }

  /** Returns whether unreadable bytes follow the last trailer. */
  boolean endsInUnknown() {
    return endsInUnknown;
  }

  private void accept(Head head, RecordReader records) throws IOException {
    boolean afterDamage = records.recordPosition() != intactUntil;
    if (head instanceof StreamHead start) {
      boolean afterTrailer = last == null;
      forgetOpenStreams();
      begin(start.tag()).followsUnknown = afterDamage && afterTrailer;
    } else if (head instanceof BlockHead block) {
      acceptBlock(block, afterDamage, records);
    } else if (head instanceof Trailer trailer) {
      Remains stream = trailer.linked() ? open.get(trailer.tag()) : last;
      boolean fits =
          stream != null
              && (trailer.linked()
                  ? stream.knownLength <= trailer.originalLength()
                  : stream.knownLength == 0 || stream.knownLength == trailer.originalLength());
      (stream != null && fits ? stream : begin(trailer.tag())).trailer = trailer;
      forgetOpenStreams();
    }
  }

  private void acceptBlock(BlockHead block, boolean afterDamage, RecordReader records)
      throws IOException {
    Remains stream = open.get(block.tag());
    boolean repeated = stream != null && !afterDamage && stream.holds(block);
    if (stream == null || (!repeated && stream.overlaps(block))) {
      stream = begin(block.tag());
    }
    last = stream;
    stream.knownLength = Math.max(stream.knownLength, block.end());
    long position = records.recordPosition();
    records.readPayload(new PlacedBlock(block, -1, position), payload);
    stream.blocks.put(
        block.offset(),
        new Remains.Block(position, block.offset(), block.end(), block.link(), block.nextLink()));
  }

  private Remains begin(int tag) {
    Remains stream = new Remains();
    streams.add(stream);
    open.put(tag, stream);
    last = stream;
    return stream;
  }

  private void forgetOpenStreams() {
    open.clear();
    last = null;
  }
}
