package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.matching.Lz77Decoder;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;

/** The readers of lists, with the memory that they share. */
final class Readers {
  final Lz77Decoder lz77 = new Lz77Decoder();
  final Heap heap = new Heap();
  final Frame frame;
  final NumberReader numbers;
  final TextReader texts;
  private int cells;
  private int textBytes;

  Readers(Dialect dialect) {
    frame = new Frame(dialect);
    numbers = new NumberReader(frame);
    texts = new TextReader(frame, heap, numbers);
  }

  /**
   * Reads how much room the frames need, which give {@code total} bytes, and makes it. A search
   * gets more, since it may read a list twice, and prints short texts to the heap.
   */
  void startBlock(Source payload, int total, boolean forSearch) throws CorruptDataException {
    cells = Frame.index(payload.readInt(), PayloadLimits.cells(total) + 1, "the number of cells");
    textBytes =
        Frame.index(payload.readInt(), PayloadLimits.textBytes(total) + 1, "the text's room");
    if (forSearch) {
      cells = Math.min(2 * cells, PayloadLimits.cells(total));
      textBytes = PayloadLimits.textBytes(total);
    }
    frame.reserve(cells);
    heap.reserve(textBytes);
    numbers.startBlock(total, cells);
  }

  void startPool(int frameLength) {
    heap.start(PayloadLimits.inFrame(textBytes, frameLength));
  }

  /** Returns the cells for the frame's records. */
  Longs startLists(Source in, References references, int frameLength) throws CorruptDataException {
    frame.start(in, references, PayloadLimits.inFrame(cells, frameLength), frameLength);
    return frame.takeCounted("the number of records", 1, Integer.MAX_VALUE);
  }

  /** Reads where the pieces of a {@code columns} frame's pool lie, and decodes none. */
  List<Piece> readPieces(Source in) throws CorruptDataException {
    List<Piece> pieces = new ArrayList<>();
    for (int i = in.readVarint("the number of pieces", 0, PayloadLimits.MAX_PARTS); i > 0; i--) {
      pieces.add(new Piece(heap.extendPool(in, 1), readSized(in, "a piece's size")));
    }
    return pieces;
  }

  record Piece(Sink target, Source coded) {}

  void decode(Piece piece) throws IOException {
    lz77.decode(piece.coded, piece.target);
    requireEnd(piece.coded, "a piece of the pool");
  }

  static Source readSized(Source in, String what) throws CorruptDataException {
    return in.readSlice(in.readVarint(what, 0, in.remaining()));
  }

  static void requireEnd(Source in, String what) throws CorruptDataException {
    if (in.hasRemaining()) {
      throw new CorruptDataException(in.remaining() + " bytes follow the content of " + what);
    }
  }
}
