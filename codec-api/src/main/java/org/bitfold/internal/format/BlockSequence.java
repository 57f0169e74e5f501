package org.bitfold.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.jspecify.annotations.Nullable;

/** The blocks of concatenated streams, in order, with every record between them checked. */
public final class BlockSequence {
  private final RecordReader records;
  private final StreamChecker checker = new StreamChecker();
  private final long maxOutput;
  private final boolean oneStream;
  private @Nullable PlacedBlock next;
  private boolean started;
  private long number;
  private long output;
  private long streams;
  private long padding;

  /** Creates a sequence that starts at the head of a stream. */
  public BlockSequence(RecordReader records, long maxOutput) {
    this(records, maxOutput, false);
  }

  private BlockSequence(RecordReader records, long maxOutput, boolean oneStream) {
    this.records = records;
    this.maxOutput = maxOutput;
    this.oneStream = oneStream;
  }

  /** Returns a sequence that ends at the first trailer, and leaves the source just after it. */
  public static BlockSequence ofOneStream(InputStream source, long maxOutput) {
    return new BlockSequence(RecordReader.exact(source), maxOutput, true);
  }

  /**
   * Moves to the first block whose record starts before {@code end}, from wherever the records are,
   * and returns whether there is one. What came before that block is taken on its word.
   */
  public boolean startAtBlockBefore(long end) throws IOException {
    started = true;
    number = -1;
    while (records.find(end)) {
      try {
        if (records.readFound() instanceof BlockHead block) {
          checker.resumeAt(block);
          checker.accept(block, records.recordPosition());
          next = new PlacedBlock(block, number, records.recordPosition());
          return true;
        }
      } catch (CorruptDataException e) {
        throw new CorruptDataException(
            String.valueOf(e.getMessage()), number, records.recordPosition());
      }
    }
    return false;
  }

  /** Returns the next block without reading its payload, or null after the last trailer. */
  public @Nullable PlacedBlock peek() throws IOException {
    while (next == null) {
      if (isAfterTrailer()) {
        if (oneStream) {
          return null;
        }
        padding += records.skipZeros();
      }
      if (records.atEnd()) {
        if (!started) {
          throw ForeignFormats.notBitfold(new byte[0]);
        }
        if (checker.inStream()) {
          throw records.endsBeforeTheTrailer();
        }
        Padding.check(padding, records.position());
        return null;
      }
      readRecord();
    }
    return next;
  }

  /**
   * Returns whether {@link #peek} would find a block or a fault, as far as that can be told without
   * blocking. A record of which only a part has arrived counts, since it may never be completed.
   */
  public boolean hasBegunToArrive() throws IOException {
    while (next == null) {
      if (isAfterTrailer()) {
        if (oneStream) {
          return false;
        }
        padding += records.skipZerosAtHand();
      }
      if (!records.hasOtherRecordAtHand()) {
        break;
      }
      readRecord();
    }
    return next != null || records.hasByteAtHand() || !Padding.allows(padding, records.position());
  }

  /** Reads and checks the payload of the block that {@link #peek} returned, and moves on. */
  public void readPayload(Sink payload) throws IOException {
    records.readPayload(Objects.requireNonNull(next), payload);
    next = null;
  }

  /** Returns the number of zeros after the last trailer, once {@link #peek} has returned null. */
  public long padding() {
    return padding;
  }

  long streams() {
    return streams;
  }

  private boolean isAfterTrailer() {
    return started && !checker.inStream();
  }

  private void readRecord() throws IOException {
    if (padding > 0) {
      throw Padding.followedByMore(padding, records.position());
    }
    boolean afterTrailer = isAfterTrailer();
    started = true;
    Head head;
    try {
      head = records.read();
      checker.accept(head, records.recordPosition());
    } catch (CorruptDataException e) {
      String problem = (afterTrailer ? Padding.GARBAGE : "") + e.getMessage();
      throw new CorruptDataException(
          problem, checker.inStream() ? number : -1, records.recordPosition());
    }
    if (head instanceof StreamHead) {
      streams++;
    } else if (head instanceof BlockHead block) {
      output += block.length();
      if (output > maxOutput) {
        throw Limits.output(maxOutput);
      }
      next = new PlacedBlock(block, number < 0 ? -1 : number++, records.recordPosition());
    }
  }
}
