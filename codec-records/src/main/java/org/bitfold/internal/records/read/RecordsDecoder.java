package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.matching.Lz77Decoder;
import org.bitfold.internal.records.format.FrameKind;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Utf16;

/** Reads a payload frame by frame. It knows no file format: it only interleaves columns. */
public final class RecordsDecoder implements Decoder {
  /** How many literals and values {@link Join} collects before it copies them out. */
  private static final int PIECES = 512;

  private final long[] pieces = new long[PIECES];

  private final Lz77Decoder lz77 = new Lz77Decoder();
  private final Frame frame = new Frame();
  private final Heap heap = new Heap();
  private final NumberReader numbers = new NumberReader(frame);
  private final TextReader texts = new TextReader(frame, heap, numbers);
  private byte[] narrowed = {};

  public RecordsDecoder() {}

  /** Returns the most bytes that a decoder holds, whatever its payloads claim. */
  public static long memory(int blockSize) {
    return Lz77Decoder.memory(blockSize)
        + Frame.memory(blockSize)
        + Heap.memory(blockSize)
        + NumberReader.memory(blockSize)
        + Long.BYTES * (PIECES + DecimalPrinter.TABLE_SIZE)
        + Utf16.maxNarrowed(blockSize);
  }

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    int length = block.remaining();
    int order = Frame.index(payload.readByte(), Utf16.BIG_ENDIAN + 1, "the text's encoding");
    if (order == Utf16.NONE) {
      readFrames(payload, block);
      return;
    }
    int narrowLength = payload.readVarint("the narrowed length", 1, Utf16.maxNarrowed(length));
    if (narrowed.length < narrowLength) {
      narrowed = new byte[0];
      narrowed = new byte[narrowLength];
    }
    Sink narrow = Sink.into(narrowed, 0, narrowLength);
    readFrames(payload, narrow);
    Utf16.widen(narrow.written(), order, block.reserve(length), block.position(), length / 2);
    block.advance(length / 2 * 2);
    if (length % 2 == 1) {
      block.writeByte(payload.readByte());
    }
  }

  private void readFrames(Source payload, Sink out) throws IOException {
    int total = out.remaining();
    int cells =
        Frame.index(payload.readInt(), PayloadLimits.cells(total) + 1, "the number of cells");
    int textBytes =
        Frame.index(payload.readInt(), PayloadLimits.textBytes(total) + 1, "the text's room");
    frame.reserve(cells);
    heap.reserve(textBytes);
    numbers.startBlock(total, cells);
    try {
      while (out.remaining() > 0) {
        int kind = Frame.index(payload.readByte(), FrameKind.COUNT, "a frame's kind");
        int length = payload.readVarint("a frame's length", 1, out.remaining());
        byte[] target = out.reserve(length);
        if (kind == FrameKind.TEXT) {
          lz77.decode(payload, Sink.into(target, out.position(), length));
        } else {
          frame.start(payload, PayloadLimits.inFrame(cells, length), length);
          readPool(payload, PayloadLimits.inFrame(textBytes, length));
          readRecords(target, out.position(), out.position() + length);
        }
        out.advance(length);
      }
    } finally {
      frame.finish();
    }
  }

  private void readPool(Source payload, int room) throws IOException {
    lz77.decode(payload, heap.start(payload.readVarint("the pool's size", 0, room), room));
  }

  private void readRecords(byte[] target, int from, int to) throws IOException {
    int count = frame.in().readVarint("the number of records", 1, Integer.MAX_VALUE);
    Join join = texts.readJoin(frame.take(count));
    heap.requirePoolUsedUp();
    int at = join.printAll(heap.bytes(), target, from, to, pieces);
    if (at != to) {
      throw new CorruptDataException(
          "a frame's records have " + (at - from) + " bytes, expected " + (to - from));
    }
  }
}
