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
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Utf16;
import org.jspecify.annotations.Nullable;

/** Reads a payload frame by frame. It knows no file format: it only interleaves columns. */
public final class RecordsDecoder implements Decoder {

  private final long[] pieces = new long[Join.PIECES];

  private final Dialect dialect;
  private final Readers readers;
  private byte[] narrowed = {};

  public RecordsDecoder(Dialect dialect) {
    this.dialect = dialect;
    readers = new Readers(dialect);
  }

  /** Returns the most bytes that a decoder holds, whatever its payloads claim. */
  public static long memory(int blockSize) {
    return Lz77Decoder.memory(blockSize)
        + Frame.memory(blockSize)
        + Heap.memory(blockSize)
        + NumberReader.memory(blockSize)
        + Long.BYTES * (Join.PIECES + DecimalPrinter.TABLE_SIZE)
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
    readers.startBlock(payload, out.remaining(), /* forSearch= */ false);
    try {
      while (out.remaining() > 0) {
        int kind = readKind(payload, FrameKind.COUNT, "frame kind");
        Source in =
            dialect == Dialect.COLUMNS ? Readers.readSized(payload, "a frame's size") : payload;
        int length = in.readVarint("a frame's length", 1, out.remaining());
        byte[] target = out.reserve(length);
        if (kind == FrameKind.TEXT) {
          readers.lz77.decode(in, Sink.into(target, out.position(), length));
        } else {
          readRecords(in, target, out.position(), out.position() + length);
        }
        if (dialect == Dialect.COLUMNS) {
          Readers.requireEnd(in, "a frame");
        }
        out.advance(length);
      }
    } finally {
      readers.frame.finish();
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

  private @Nullable DirectoryCheck readPoolAndDirectory(Source in) throws IOException {
    if (dialect == Dialect.RECORDS) {
      readers.lz77.decode(in, readers.heap.extendPool(in, 0));
      return null;
    }
    Source entries = Readers.readSized(in, "the directory's size");
    for (Readers.Piece piece : readers.readPieces(in)) {
      readers.decode(piece);
    }
    return new DirectoryCheck(new Directory(entries, in.position()));
  }

  private void readRecords(Source in, byte[] target, int from, int to) throws IOException {
    readers.startPool(to - from);
    DirectoryCheck directory = readPoolAndDirectory(in);
    Longs records =
        readers.startLists(in, directory == null ? References.FREE : directory, to - from);
    Join join = readers.texts.readJoin(records, directory);
    readers.heap.requirePoolUsedUp();
    int at = join.printAll(readers.heap.bytes(), target, from, to, pieces);
    if (at != to) {
      throw new CorruptDataException(
          "a frame's records have " + (at - from) + " bytes, expected " + (to - from));
    }
  }
}
