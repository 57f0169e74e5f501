package org.bitfold.hadoop;

import java.io.IOException;
import org.apache.hadoop.io.compress.Decompressor;
import org.bitfold.TruncatedException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.Head;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.format.RecordReader;
import org.bitfold.internal.format.StreamChecker;
import org.bitfold.internal.format.Trailer;
import org.bitfold.internal.pipeline.BlockDecoder;
import org.jspecify.annotations.Nullable;

/** Decompresses one stream in the manner of an {@code Inflater}, a whole record at a time. */
final class PushDecompressor extends PushCoder implements Decompressor {
  private final JobSettings settings;
  private StreamChecker checker = new StreamChecker();
  private @Nullable BlockDecoder decoder;
  private Sink payload = Sink.growing();
  private Sink original = Sink.growing();
  private Source unread = original.written();
  private long position;

  /** The next record is known to be longer than this. */
  private int tooFew;

  private boolean ended;

  PushDecompressor(JobSettings settings) {
    this.settings = settings;
  }

  @Override
  public boolean needsInput() {
    return !ended && !unread.hasRemaining() && input.waiting() <= tooFew;
  }

  @Override
  public int decompress(byte[] target, int offset, int length) throws IOException {
    while (!ended && !unread.hasRemaining() && input.waiting() > tooFew) {
      try {
        readRecord();
      } catch (TruncatedException incomplete) {
        tooFew = input.waiting();
      }
    }
    int count = Math.min(length, unread.remaining());
    System.arraycopy(unread.array(), unread.position(), target, offset, count);
    unread.skip(count);
    return count;
  }

  private void readRecord() throws IOException {
    RecordReader records = new RecordReader(input.peek(), position);
    Head head = records.read();
    if (head instanceof BlockHead blockHead) {
      tooFew = (int) (records.position() - position) + blockHead.coding().payloadLength() - 1;
      if (input.waiting() <= tooFew) {
        return;
      }
      PlacedBlock block = new PlacedBlock(blockHead, -1, position);
      records.readPayload(block, payload);
      checker.accept(head, position);
      if (decoder == null) {
        decoder = new BlockDecoder(settings.forReading());
      }
      decoder.decode(block, payload.written(), original);
      unread = original.written();
    } else {
      checker.accept(head, position);
    }
    ended = head instanceof Trailer;
    input.drop((int) (records.position() - position));
    position = records.position();
    tooFew = 0;
  }

  @Override
  public boolean finished() {
    return ended;
  }

  @Override
  public int getRemaining() {
    return input.waiting();
  }

  @Override
  public boolean needsDictionary() {
    return false;
  }

  @Override
  public void reset() {
    super.reset();
    checker = new StreamChecker();
    decoder = null;
    payload = Sink.growing();
    original = Sink.growing();
    unread = original.written();
    position = 0;
    tooFew = 0;
    ended = false;
  }
}
