package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.records.format.Arena;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.split.Reading;
import org.bitfold.internal.records.split.Splitter;
import org.bitfold.internal.records.split.Table;
import org.jspecify.annotations.Nullable;

/**
 * Splits the start of a text into columns, and codes them as one frame. It owns the memory that the
 * writers use, which is sized for the longest text.
 */
final class FrameWriter {
  /** How often a block's frames are halved to make them fit, before the rest is left as text. */
  private static final int MAX_HALVINGS = 4;

  private final int longest;
  private final Search search;
  private final Report report;
  private final Arena arena;
  private final FrameOutput out;
  private final Pool pool;
  private final Census census;
  private final Peers peers;
  private final Splitter splitter;
  private final NumberWriter numbers;
  private int blockSize;
  private int textStart;
  private int halvings;
  private int maxValues;

  FrameWriter(int longest, Dialect dialect, Search search, Report report) {
    this.longest = longest;
    this.search = search;
    this.report = report;
    arena = new Arena(Capacity.cells(longest));
    out = new FrameOutput(longest, dialect);
    pool = new Pool(longest);
    census = new Census(Capacity.cells(longest));
    peers = new Peers(arena, out);
    splitter = new Splitter(Capacity.values(longest), arena);
    numbers = new NumberWriter(longest, search, arena, out, census, peers);
  }

  static long memory(int blockSize, Search search) {
    return (long) Long.BYTES * Capacity.cells(blockSize)
        + FrameOutput.memory(blockSize)
        + Pool.memory(blockSize)
        + Census.memory(Capacity.cells(blockSize))
        + Splitter.memory(Capacity.values(blockSize))
        + NumberWriter.memory(blockSize, search);
  }

  int longest() {
    return longest;
  }

  /**
   * With more room a writer could choose other codings, so it uses only what this text's length
   * gives. The output thus does not depend on earlier texts.
   */
  void startText(Source text) {
    blockSize = text.remaining();
    arena.resize(Capacity.cells(blockSize));
    out.startBlock(blockSize);
    pool.startBlock(blockSize);
    numbers.startBlock(blockSize, search.forBlock(blockSize));
    textStart = text.position();
    splitter.startText(text);
    forgetFrames();
  }

  /** Forgets what the frames so far have shown about the text. */
  void forgetFrames() {
    splitter.forgetNests();
    halvings = 0;
    maxValues = Capacity.values(blockSize);
  }

  /** Drops the references to the text, so that it can be collected. */
  void finishText() {
    splitter.finish();
  }

  boolean isUndecided() {
    return splitter.isUndecided();
  }

  /**
   * Returns a frame that is valid until the next call, or null if the text is better unsplit or the
   * reading is undecided.
   */
  @Nullable CodedFrame write(Source text, Reading reading) throws IOException {
    for (; halvings <= MAX_HALVINGS; halvings++) {
      try {

        Table table = splitter.split(text, reading, maxValues);
        return table == null ? null : write(text, reading.look(), table);
      } catch (Overflow tooLarge) {
        maxValues = Math.max(1, splitter.size() / 2);
      }
    }
    return null;
  }

  private CodedFrame write(Source text, Rows look, Table table) throws IOException {
    byte[] bytes = text.array();
    int length = splitter.end() - text.position();
    out.clear(length);
    pool.clear();

    report.startFrame(bytes, look, table, column -> splitter.name(column, textStart), out, pool);
    List<Extent> extents =
        new TextWriter(bytes, arena, out, pool, census, peers, numbers, splitter.shapes(), report)
            .joins()
            .writeRecords(table);
    long cells = out.claims().cells();
    long textBytes = pool.size() + out.claims().builtBytes();
    if (cells > PayloadLimits.inFrame(PayloadLimits.cells(blockSize), length)
        || textBytes > PayloadLimits.inFrame(PayloadLimits.textBytes(blockSize), length)) {
      throw Overflow.INSTANCE;
    }
    return new CodedFrame(
        length, out.lists(), pool.between(0, pool.size()), extents, cells, textBytes);
  }
}
