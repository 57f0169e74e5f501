package org.bitfold.internal.seek;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.bitfold.BitfoldException;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.internal.format.IndexSegment;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.pipeline.BlockDecoder;

/** A read-only view of a file's original bytes. It decodes a block when a read first needs it. */
public final class OriginalChannel implements SeekableByteChannel {
  private final SeekableByteChannel file;
  private final FileIndex index;
  private final BlockDecoder decoder;
  private final Sink payload = Sink.growing();
  private final Sink block = Sink.growing();
  private long blockOffset;
  private long position;

  /**
   * Reads the index. Once that has succeeded, closing this channel closes the file. The output
   * limit bounds the total length of the blocks that reads decode.
   */
  public OriginalChannel(SeekableByteChannel file, Settings settings) throws IOException {
    this.file = file;
    index = new FileIndex(file);
    decoder = new BlockDecoder(settings);
  }

  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    checkOpen();
    if (position >= index.size()) {
      return target.hasRemaining() ? -1 : 0;
    }
    int total = 0;
    while (target.hasRemaining() && position < index.size()) {
      if (position < blockOffset || position >= blockOffset + block.size()) {
        try {
          load();
        } catch (BitfoldException e) {
          // The bytes before the damage are delivered; the next read meets it again.
          if (total > 0) {
            break;
          }
          throw e;
        }
      }
      int start = (int) (position - blockOffset);
      int count = Math.min(target.remaining(), block.size() - start);
      target.put(block.written().array(), start, count);
      position += count;
      total += count;
    }
    return total;
  }

  private void load() throws IOException {
    FileIndex.Location location = index.locate(position);
    IndexSegment.Entry entry = location.entry();
    boolean verified = false;
    try {
      PlacedBlock placed =
          PositionedInput.readBlock(
              index.input().at(location.streamPosition() + entry.position()), payload);
      if (placed.head().tag() != location.tag()
          || !IndexSegment.Entry.of(entry.position(), placed.head()).equals(entry)) {
        throw placed.corrupt("this is not the block that the index lists here");
      }
      decoder.decode(placed, payload.written(), block);
      blockOffset = location.streamOffset() + entry.offset();
      verified = true;
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    } finally {
      if (!verified) {
        block.clear();
      }
    }
  }

  @Override
  public synchronized long position() throws IOException {
    checkOpen();
    return position;
  }

  @Override
  public synchronized SeekableByteChannel position(long newPosition) throws IOException {
    checkOpen();
    if (newPosition < 0) {
      throw new IllegalArgumentException("a position cannot be negative: " + newPosition);
    }
    position = newPosition;
    return this;
  }

  @Override
  public long size() throws IOException {
    checkOpen();
    return index.size();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void checkOpen() throws ClosedChannelException {
    if (!isOpen()) {
      throw new ClosedChannelException();
    }
  }
}
