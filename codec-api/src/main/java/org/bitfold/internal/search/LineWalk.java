package org.bitfold.internal.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.bitfold.Search;
import org.jspecify.annotations.Nullable;

/**
 * Takes examined blocks in order, and gives the visitor the selected lines and their context. A
 * line that lies in several blocks is tested here, if any of them gave a reason.
 */
final class LineWalk {
  private final Query query;
  private final Window window;
  private final Search.Visitor visitor;
  private @Nullable Block previous;
  private boolean openLineAlerts;
  private boolean stopped;

  // The line after the last one that was visited.
  private long nextNumber = 1;
  private long nextOffset;

  /** The number of the last line that is wanted as context after a selected one. */
  private long contextUntil;

  LineWalk(Query query, Window window, Search.Visitor visitor) {
    this.query = query;
    this.window = window;
    this.visitor = visitor;
  }

  /** Returns whether the visitor has asked to stop. */
  boolean isStopped() {
    return stopped;
  }

  void add(Block block) throws IOException {
    window.add(block);
    openLineAlerts |= block.headAlerts || mayStraddle(block);
    previous = block;
    if (block.lineFeeds > 0) {
      testOpenLine(block.lineFeedsBefore + 1, block.offset);
      visitMarkedLines(block);
      openLineAlerts = block.tailAlerts;
      visitContextUpTo(window.lineFeeds());
    }
    window.trim(query.before());
  }

  /** Deals with a last line that has no line feed. */
  void finish() throws IOException {
    long number = window.lineFeeds() + 1;
    testOpenLine(number, window.size());
    if (nextOffset < window.size()) {
      visitContextUpTo(number);
    }
  }

  private boolean mayStraddle(Block block) {
    return previous != null && query.needles().mayStraddle(previous.end(), block.start());
  }

  /** Tests the line that has begun before a position, or begins there. */
  private void testOpenLine(long number, long position) throws IOException {
    long start = openLineAlerts ? window.lineStart(position) : window.size();
    if (start < window.size()) {
      byte[] line = window.copy(start, window.lineEnd(position));
      if (query.selects(line)) {
        visitSelected(number, start, line);
      }
    }
  }

  private void visitMarkedLines(Block block) throws IOException {
    BitSet selected = block.buffers.selected();
    byte[] bytes = block.bytes();
    long number = block.lineFeedsBefore + 1;
    int done = 0;
    for (int at = selected.nextSetBit(0); at >= 0 && !stopped; at = selected.nextSetBit(done)) {
      number += LineFeeds.count(bytes, done, at);
      int end = LineFeeds.first(bytes, at, block.length);
      visitSelected(number++, block.offset + at, Arrays.copyOfRange(bytes, at, end));
      done = end + 1;
    }
  }

  private void visitSelected(long number, long offset, byte[] line) throws IOException {
    visitContextUpTo(number - 1);
    long firstNumber = Math.max(nextNumber, number - query.before());
    if (firstNumber < number && !stopped) {
      nextOffset = offset;
      for (nextNumber = number; nextNumber > firstNumber; nextNumber--) {
        nextOffset = window.lineStart(nextOffset - 1);
      }
      contextUntil = number - 1;
      visitContextUpTo(number - 1);
    }
    visit(number, offset, line, false);
    contextUntil = number + query.after();
  }

  private void visitContextUpTo(long number) throws IOException {
    while (nextNumber <= Math.min(number, contextUntil) && !stopped) {
      visit(nextNumber, nextOffset, window.copy(nextOffset, window.lineEnd(nextOffset)), true);
    }
  }

  private void visit(long number, long offset, byte[] line, boolean isContext) throws IOException {
    stopped = stopped || !visitor.visit(new Search.Line(number, offset, line, isContext));
    nextNumber = number + 1;
    nextOffset = offset + line.length + 1;
  }
}
