package org.bitfold.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.pipeline.BlockDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a file from a split's first to the file's last.
 *
 * <p>A block belongs to the split in which its record starts, but the file's first block to the
 * split at 0: only there does a record reader keep its first line. The position is that of the
 * block whose byte was last returned, so it passes the adjusted end with the first byte that
 * belongs to another split. The reader stops one record later.
 *
 * <p>To get that far it has checked every record up to the next split's first block. So damage that
 * hides a block from its own split fails the split before.
 */
final class SplitInput extends SplitCompressionInputStream {
  private final BlockDecoder decoder;
  private final Sink payload = Sink.growing();
  private final Sink original = Sink.growing();
  private @Nullable BlockSequence blocks;
  private @Nullable IOException failure;
  private Source unread = Source.of(new byte[0]);
  private long position;

  SplitInput(InputStream in, long start, long end, Settings settings) throws IOException {
    super(in, start, end);
    if (!(in instanceof Seekable)) {
      throw new IOException("a split needs a Seekable stream, not " + in.getClass().getName());
    }
    decoder = new BlockDecoder(settings);
    position = start == 0 ? startOfFile(end) : startWithin(start, end);
    setStart(start == 0 ? 0 : position);
    setEnd(Math.max(position, end - 1));
  }

  private long startOfFile(long end) throws IOException {
    BlockSequence all = blocksFrom(0);
    PlacedBlock first = all.peek();
    blocks = end > 0 ? all : null;
    return first == null ? 0 : first.position();
  }

  private long startWithin(long start, long end) throws IOException {
    BlockSequence found = blocksFrom(start);
    if (!found.startAtBlockBefore(end)) {
      return start;
    }
    PlacedBlock block = Objects.requireNonNull(found.peek());
    if (block.head().offset() == 0) {
      // It starts a stream, and only the file's start can tell whether those before are all empty.
      long resume = ((Seekable) in).getPos();
      PlacedBlock first = blocksFrom(0).peek();
      if (first != null && first.position() == block.position()) {
        return startWithin(block.position() + 1, end);
      }
      ((Seekable) in).seek(resume);
    }
    blocks = found;
    return block.position();
  }

  private BlockSequence blocksFrom(long start) throws IOException {
    ((Seekable) in).seek(start);
    return new BlockSequence(new RecordReader(in, start), Long.MAX_VALUE);
  }

  @Override
  public int read() throws IOException {
    return unread.hasRemaining() || nextBlock() ? unread.readByte() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    if (!unread.hasRemaining() && !nextBlock()) {
      return -1;
    }
    int count = Math.min(length, unread.remaining());
    System.arraycopy(unread.array(), unread.position(), target, offset, count);
    unread.skip(count);
    return count;
  }

  @Override
  public int available() {
    return unread.remaining();
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public void resetState() throws IOException {
    throw new IOException("a split cannot be reset: open another");
  }

  private boolean nextBlock() throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      PlacedBlock block = blocks == null ? null : blocks.peek();
      if (blocks == null || block == null) {
        return false;
      }
      blocks.readPayload(payload);
      decoder.decode(block, payload.written(), original);
      unread = original.written();
      position = block.position();
      return true;
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
