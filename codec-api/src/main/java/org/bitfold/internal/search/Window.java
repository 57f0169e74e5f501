package org.bitfold.internal.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.bitfold.LimitExceededException;
import org.bitfold.Search;
import org.bitfold.internal.pipeline.Workers;

/**
 * The latest blocks: those that hold the unfinished line, and the lines that may become context. A
 * block that was ruled out is decoded when a byte of it is first asked for. Positions are offsets
 * in the original.
 */
final class Window {
  private final NavigableMap<Long, Block> blocks = new TreeMap<>();
  private final Deque<Block.Buffers> spare = new ArrayDeque<>();
  private final Workers<Examiner> workers;
  private long size;
  private long lineFeeds;

  /** The length of the latest blocks that have no line feed. */
  private long unbroken;

  private long lastCopied;
  private long ruledOut;
  private long readInPart;
  private long decoded;

  Window(Workers<Examiner> workers) {
    this.workers = workers;
  }

  /** Returns the length of all blocks so far. */
  long size() {
    return size;
  }

  long lineFeeds() {
    return lineFeeds;
  }

  Search.Blocks counts() {
    return new Search.Blocks(ruledOut, readInPart, decoded);
  }

  /** Frees all blocks, and returns how long a line they are known to have held. */
  long abandon() {
    blocks.clear();
    spare.clear();
    return Math.max(unbroken, lastCopied);
  }

  Block.Buffers takeBuffers() {
    return spare.isEmpty() ? new Block.Buffers() : spare.pop();
  }

  void add(Block block) {
    block.offset = size;
    block.lineFeedsBefore = lineFeeds;
    blocks.put(size, block);
    size += block.length;
    lineFeeds += block.lineFeeds;
    unbroken = block.lineFeeds > 0 ? 0 : unbroken + block.length;
    count(block, 1);
  }

  /** Keeps only the unfinished line, and so many lines before it. */
  void trim(int lines) {
    while (blocks.size() > 1) {
      Block second = Objects.requireNonNull(blocks.higherEntry(blocks.firstKey())).getValue();
      // A line that is too long is an error only if it is needed, which a later look-up shows.
      if (lineFeeds - second.lineFeedsBefore <= lines && unbroken <= Search.MAX_LINE_LENGTH) {
        return;
      }
      spare.push(Objects.requireNonNull(blocks.pollFirstEntry()).getValue().buffers);
    }
  }

  /** Returns the start of the line that reaches up to a position. */
  long lineStart(long position) throws IOException {
    for (long end = position; end > 0; ) {
      Block block = blockAt(end - 1);
      int found =
          block.lineFeeds == 0 ? -1 : LineFeeds.last(bytes(block), 0, (int) (end - block.offset));
      if (found >= 0) {
        return block.offset + found + 1;
      }
      end = block.offset;
    }
    return 0;
  }

  /** Returns the first line feed from a position on, or else the size. */
  long lineEnd(long position) throws IOException {
    for (long at = position; at < size; ) {
      Block block = blockAt(at);
      int found = LineFeeds.first(bytes(block), (int) (at - block.offset), block.length);
      if (found >= 0) {
        return block.offset + found;
      }
      at = block.offset + block.length;
    }
    return size;
  }

  byte[] copy(long start, long end) throws IOException {
    if (end - start > Search.MAX_LINE_LENGTH) {
      throw tooLong(start);
    }
    lastCopied = end - start;
    byte[] line = new byte[(int) (end - start)];
    for (long at = start; at < end; ) {
      Block block = blockAt(at);
      int count = (int) (Math.min(end, block.offset + block.length) - at);
      System.arraycopy(bytes(block), (int) (at - block.offset), line, (int) (at - start), count);
      at += count;
    }
    return line;
  }

  private Block blockAt(long position) throws IOException {
    Map.Entry<Long, Block> entry = blocks.floorEntry(position);
    if (entry == null) {
      throw tooLong(position);
    }
    return entry.getValue();
  }

  private byte[] bytes(Block block) throws IOException {
    if (block.ruledOut != null) {
      count(block, -1);
      count(workers.run(examiner -> examiner.decode(block)), 1);
    }
    return block.bytes();
  }

  private void count(Block block, int change) {
    if (block.ruledOut == null) {
      decoded += block.placed == null ? 0 : change;
    } else if (block.ruledOut.readInPart()) {
      readInPart += change;
    } else {
      ruledOut += change;
    }
  }

  private static LimitExceededException tooLong(long position) {
    return new LimitExceededException(
        LimitExceededException.Limit.MEMORY,
        "the line at byte "
            + position
            + " is longer than "
            + (Search.MAX_LINE_LENGTH >> 20)
            + " MiB, which is the limit for a search");
  }
}
