package org.bitfold.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where the blocks since the previous segment are. Positions count from the start of the stream.
 *
 * @param previous the position of the previous segment, or 0
 */
public record IndexSegment(int tag, long previous, List<Entry> entries) implements Head {
  static final int TYPE = 'I';

  /** With at most 15 bytes an entry, this leaves half of a head for the names of chains. */
  static final int MAX_ENTRIES = 256;

  /** 2^64 divided by the golden ratio. It is odd, so multiplying by it loses no bits. */
  private static final long DIGEST_MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** Multiplication carries changes only upward, so a rotation brings the high bits down again. */
  private static final int DIGEST_ROTATION = 29;

  /** One block: its record's position, and the offset, length and checksum of its content. */
  public record Entry(long position, long offset, int length, int checksum, String chain) {
    public static Entry of(long position, BlockHead block) {
      return new Entry(
          position,
          block.offset(),
          block.length(),
          block.coding().checksum(),
          block.coding().chain());
    }

    public long end() {
      return offset + length;
    }

    /** Folds this entry into a digest, so that two runs of entries compare in constant memory. */
    long digest(long earlier) {
      long digest = earlier;
      for (long field : new long[] {position, offset, length, checksum, chain.hashCode()}) {
        digest = Long.rotateLeft((digest + field) * DIGEST_MULTIPLIER, DIGEST_ROTATION);
      }
      return digest;
    }
  }

  public long offset() {
    return entries.get(0).offset();
  }

  public long end() {
    return entries.get(entries.size() - 1).end();
  }

  /** Returns the entry of the block that starts at an offset, if there is one. */
  public @Nullable Entry entryAt(long offset) {
    int found =
        Collections.binarySearch(
            entries, new Entry(0, offset, 0, 0, ""), Comparator.comparingLong(Entry::offset));
    return found < 0 ? null : entries.get(found);
  }

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public void writeTo(Sink fields) throws IOException {
    fields.writeInt(tag);
    fields.writeVarint(previous);
    fields.writeVarint(offset());
    List<String> chains = new ArrayList<>();
    long position = 0;
    for (Entry entry : entries) {
      fields.writeVarint(entry.position() - position);
      position = entry.position();
      fields.writeVarint(entry.length());
      fields.writeInt(entry.checksum());
      int known = chains.indexOf(entry.chain());
      // Known chains are numbered from 1. A 0 says that the name of a new chain follows.
      fields.writeVarint(known + 1L);
      if (known < 0) {
        AsciiField.write(entry.chain(), fields);
        chains.add(entry.chain());
      }
    }
  }

  static IndexSegment parse(Source fields) throws IOException {
    int tag = fields.readInt();
    long previous = fields.readVarint();
    long offset = fields.readVarint();
    List<String> chains = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    long position = 0;
    do {
      position += fields.readVarint();
      int length = fields.readVarint("an indexed block's length", 1, BlockHead.MAX_LENGTH);
      int checksum = fields.readInt();
      int chain = fields.readVarint("an indexed block's chain", 0, chains.size());
      if (chain == 0) {
        chains.add(AsciiField.readChain(fields));
        chain = chains.size();
      }
      entries.add(new Entry(position, offset, length, checksum, chains.get(chain - 1)));
      offset += length;
      if (position < 0 || offset < 0) {
        throw new CorruptDataException("an index entry lies past 2^63");
      }
    } while (fields.hasRemaining());
    return new IndexSegment(tag, previous, entries);
  }
}
