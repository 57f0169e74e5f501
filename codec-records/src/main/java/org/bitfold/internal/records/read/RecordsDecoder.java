package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.matching.Lz77Decoder;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.FrameKind;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Utf16;
import org.jspecify.annotations.Nullable;

/** Reads a payload frame by frame. It knows no file format: it only interleaves columns. */
public final class RecordsDecoder implements Decoder {
  /** How many literals and values {@link Join} collects before it copies them out. */
  private static final int PIECES = 512;

  private final long[] pieces = new long[PIECES];

  private final Lz77Decoder lz77 = new Lz77Decoder();
  private final Dialect dialect;
  private final Frame frame;
  private final Heap heap = new Heap();
  private final NumberReader numbers;
  private final TextReader texts;
  private byte[] narrowed = {};

  public RecordsDecoder(Dialect dialect) {
    this.dialect = dialect;
    frame = new Frame(dialect);
    numbers = new NumberReader(frame);
    texts = new TextReader(frame, heap, numbers);
  }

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
    int order = readKind(payload, Utf16.BIG_ENDIAN + 1, "text encoding");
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
        int kind = readKind(payload, FrameKind.COUNT, "frame kind");
        Source in = dialect == Dialect.COLUMNS ? readSized(payload, "a frame's size") : payload;
        int length = in.readVarint("a frame's length", 1, out.remaining());
        byte[] target = out.reserve(length);
        if (kind == FrameKind.TEXT) {
          lz77.decode(in, Sink.into(target, out.position(), length));
        } else {
          heap.start(PayloadLimits.inFrame(textBytes, length));
          Directory directory = readPoolAndDirectory(in);
          frame.start(in, directory, PayloadLimits.inFrame(cells, length), length);
          readRecords(directory, target, out.position(), out.position() + length);
        }
        if (dialect == Dialect.COLUMNS) {
          requireEnd(in, "a frame");
        }
        out.advance(length);
      }
    } finally {
      frame.finish();
    }
  }

  /** Reads a byte to which a later version of {@code columns} may give further values. */
  private int readKind(Source in, int known, String what) throws IOException {
    int kind = in.readByte();
    if (kind >= known && dialect == Dialect.COLUMNS) {
      throw new NewerVersionException(what + " " + kind + " of columns");
    }
    return Frame.index(kind, known, "the " + what);
  }

  private @Nullable Directory readPoolAndDirectory(Source in) throws IOException {
    if (dialect == Dialect.RECORDS) {
      lz77.decode(in, heap.extendPool(in, 0));
      return null;
    }
    Source entries = readSized(in, "the directory's size");
    for (int i = in.readVarint("the number of pieces", 0, PayloadLimits.MAX_PARTS); i > 0; i--) {
      Sink piece = heap.extendPool(in, 1);
      Source coded = readSized(in, "a piece's size");
      lz77.decode(coded, piece);
      requireEnd(coded, "a piece of the pool");
    }
    return new Directory(entries, in.position());
  }

  private static Source readSized(Source in, String what) throws CorruptDataException {
    return in.readSlice(in.readVarint(what, 0, in.remaining()));
  }

  private static void requireEnd(Source in, String what) throws CorruptDataException {
    if (in.hasRemaining()) {
      throw new CorruptDataException(in.remaining() + " bytes follow the content of " + what);
    }
  }

  private void readRecords(@Nullable Directory directory, byte[] target, int from, int to)
      throws IOException {
    int count = frame.in().readVarint("the number of records", 1, Integer.MAX_VALUE);
    Join join = texts.readJoin(frame.take(count), directory);
    heap.requirePoolUsedUp();
    int at = join.printAll(heap.bytes(), target, from, to, pieces);
    if (at != to) {
      throw new CorruptDataException(
          "a frame's records have " + (at - from) + " bytes, expected " + (to - from));
    }
  }
}
