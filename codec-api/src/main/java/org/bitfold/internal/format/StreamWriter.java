package org.bitfold.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;

/** Lays out one stream: its head, the blocks it is given, their index and the trailer. */
public final class StreamWriter {
  private final RecordWriter records;
  private final List<IndexSegment.Entry> unindexed = new ArrayList<>();
  private long lastIndex;
  private long blocks;
  private long offset;
  private int tag;
  private int link;

  public StreamWriter(OutputStream out) {
    records = new RecordWriter(out);
  }

  public void writeBlock(BlockHead.Coding coding, Source payload) throws IOException {
    if (blocks++ == 0) {
      tag = coding.checksum();
      records.write(new StreamHead(tag));
    }
    // The index waits for the next block, so that a flush ends on a block's last byte.
    if (unindexed.size() == IndexSegment.MAX_ENTRIES) {
      writeIndex();
    }
    BlockHead block = new BlockHead(offset, tag, link, coding);
    unindexed.add(IndexSegment.Entry.of(records.position(), block));
    records.write(block, payload);
    offset = block.end();
    link = block.nextLink();
  }

  public void finish() throws IOException {
    if (blocks == 0) {
      records.write(new StreamHead(0));
    } else if (blocks > 1) {
      writeIndex();
    }
    records.write(new Trailer(offset, records.position(), blocks > 1, tag, link, lastIndex));
  }

  private void writeIndex() throws IOException {
    long position = records.position();
    records.write(new IndexSegment(tag, lastIndex, unindexed));
    lastIndex = position;
    unindexed.clear();
  }
}
