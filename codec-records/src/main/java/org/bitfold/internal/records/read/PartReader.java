package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.FrameKind;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Utf16;
import org.jspecify.annotations.Nullable;

/**
 * Reads single columns of a {@code columns} payload, for a search. A piece of the pool is decoded
 * when a part first takes from it, and a part when a list first refers to it.
 *
 * <p>It throws {@link CorruptDataException} also if a valid frame, read out of order, needs more
 * room or depth than it may take. The block must then be decoded as usual.
 */
public final class PartReader {
  /** A frame that has not been read yet. */
  public record Unread(int kind, int length, Source content) {}

  private final Readers readers = new Readers(Dialect.COLUMNS);
  private final Peek peek = new Peek(readers.frame, readers.heap, readers.numbers, readers.texts);

  /** Finds the frames, and leaves the payload after them. Returns none if they cannot be sifted. */
  public List<Unread> findFrames(Source payload, int length) throws CorruptDataException {
    if (payload.readByte() != Utf16.NONE) {
      return List.of();
    }
    readers.startBlock(payload, length, /* forSearch= */ true);
    List<Unread> frames = new ArrayList<>();
    for (int left = length; left > 0; left -= frames.get(frames.size() - 1).length) {
      int kind = payload.readByte();
      if (kind >= FrameKind.COUNT) {
        return List.of();
      }
      Source content = Readers.readSized(payload, "a frame's size");
      frames.add(new Unread(kind, content.readVarint("a frame's length", 1, left), content));
    }
    return frames;
  }

  /** Decodes a frame of text to the start of the array that it returns. */
  public byte[] readText(Unread frame) throws IOException {
    readers.heap.reserve(frame.length);
    readers.lz77.decode(frame.content, Sink.into(readers.heap.bytes(), 0, frame.length));
    return readers.heap.bytes();
  }

  /** Reads the templates of a frame of columns. The result is valid until the next frame. */
  public Columns open(Unread frame) throws IOException {
    return new Columns(frame.content, frame.length);
  }

  /** Drops the reference to the payload, so that it can be collected. */
  public void finish() {
    readers.frame.finish();
  }

  /** The columns of one frame, counted from 0. */
  public final class Columns {
    private final Source content;
    private final NavigableMap<Long, Readers.Piece> unreadPieces = new TreeMap<>();
    private final Directory directory;
    private final Templates templates;
    private final Longs counts;
    private final Directory.Place afterTemplates;
    private final int[] partOfColumn;

    /** By column: its values, once its part has been read whole. */
    private final @Nullable Longs[] values;

    /** The parts that have been read whole, or are being read now. */
    private final BitSet taken = new BitSet();

    private Columns(Source content, int length) throws IOException {
      this.content = content;
      readers.startPool(length);
      Source entries = Readers.readSized(content, "the directory's size");
      for (Readers.Piece piece : readers.readPieces(content)) {
        unreadPieces.put((long) piece.target().position() + piece.target().remaining(), piece);
      }
      directory = new Directory(entries, content.position());
      Directory.Part first = directory.parts().get(0);
      decodePieces(0, first.end().pooled());
      Join join = readers.texts.readTemplates(readers.startLists(content, this::require, length));
      afterTemplates = readers.texts.place(0);
      templates = join.templates();
      counts = join.cursors();
      if (directory.end().columns() != counts.count()
          || directory.end().position() != content.limit()
          || directory.end().lists() > content.limit()
          || afterTemplates.position() > first.end().position()) {
        throw new CorruptDataException("the directory does not describe its frame");
      }
      values = new Longs[counts.count()];
      partOfColumn = new int[counts.count()];
      for (Directory.Part part : directory.parts()) {
        Arrays.fill(
            partOfColumn, (int) part.start().columns(), (int) part.end().columns(), part.number());
      }
    }

    public Templates templates() {
      return templates;
    }

    /** Returns the array that all long texts are spans of. */
    public byte[] heap() {
      return readers.heap.bytes();
    }

    public int partCount() {
      return directory.parts().size();
    }

    public int partOf(int column) {
      return partOfColumn[column];
    }

    /** Returns a rough measure of the time that a column takes to read. */
    public long cost(int column) {
      Directory.Part part = directory.parts().get(partOf(column));
      return counts.get(column)
          + (taken.get(part.number()) ? 0 : part.end().pooled() - start(part).pooled());
    }

    /** Shows a probe all values of a column that matter to it. */
    public void show(int column, Probe probe) throws IOException {
      Directory.Part part = directory.parts().get(partOf(column));
      if (values[column] == null && part.end().columns() - part.start().columns() == 1) {
        peekAt(part, Frame.index(counts.get(column), Integer.MAX_VALUE, "a column's count"), probe);
      } else {
        readWhole(part);
        probe.accept(Objects.requireNonNull(values[column]));
      }
    }

    private void peekAt(Directory.Part part, int count, Probe probe) throws IOException {
      int usedCells = readers.frame.usedCells();
      int top = readers.heap.top();
      int takenBefore = taken.cardinality();
      seek(part);
      taken.set(part.number());
      peek.peek(count, (int) part.end().pooled(), probe);
      taken.clear(part.number());
      // A part that was read on the way lies among the cells of this one, and must stay.
      boolean frees = taken.cardinality() == takenBefore;
      readers.frame.rewind(frees ? usedCells : readers.frame.usedCells());
      readers.heap.rewind(frees ? top : readers.heap.top());
    }

    private void require(int list) throws IOException {
      // The templates are always read first, and refer to nothing else.
      if (afterTemplates != null && list >= afterTemplates.lists()) {
        Source in = readers.frame.in();
        int lists = readers.frame.lists();
        int pooled = readers.heap.poolTaken();
        readWhole(directory.partOfList(list));
        readers.frame.seek(in, lists);
        readers.heap.seek(pooled);
      }
    }

    private void readWhole(Directory.Part part) throws IOException {
      if (!taken.get(part.number())) {
        taken.set(part.number());
        seek(part);
        for (int column = (int) part.start().columns(); column < part.end().columns(); column++) {
          values[column] = readers.texts.read(readers.frame.take(counts.get(column)));
        }
      }
    }

    private void seek(Directory.Part part) throws IOException {
      Directory.Place start = start(part);
      int size = (int) (part.end().position() - start.position());
      readers.frame.seek(
          Source.of(content.array(), (int) start.position(), size), (int) start.lists());
      // The first seek only checks that the pool is long enough.
      readers.heap.seek(part.end().pooled());
      readers.heap.seek(start.pooled());
      decodePieces(start.pooled(), part.end().pooled());
    }

    private Directory.Place start(Directory.Part part) {
      return part.number() == 0 ? afterTemplates : part.start();
    }

    /** The pieces are listed by their ends. */
    private void decodePieces(long from, long to) throws IOException {
      for (Map.Entry<Long, Readers.Piece> next = unreadPieces.higherEntry(from);
          from < to && next != null && next.getValue().target().position() < to;
          next = unreadPieces.higherEntry(from)) {
        readers.decode(next.getValue());
        unreadPieces.remove(next.getKey());
      }
    }
  }
}
