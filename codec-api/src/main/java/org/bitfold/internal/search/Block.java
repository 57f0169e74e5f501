package org.bitfold.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.bitfold.codec.insight.Searchable;
import org.bitfold.internal.format.PlacedBlock;
import org.bitfold.internal.pipeline.BlockBuffers;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the original: a block of a {@code .bfz}, or as much of another file as came at once.
 * The reader fills it, an {@link Examiner} then works on it, and after that it joins the {@link
 * Window}. Only one thread has it at a time.
 */
final class Block {
  /** How many bytes at the edge of a decoded block are compared with its neighbour's. */
  private static final int EDGE = 256;

  /** What passes from a block that is done with to a new one. */
  record Buffers(BlockBuffers forms, BitSet selected) {
    Buffers() {
      this(new BlockBuffers(), new BitSet());
    }
  }

  final Buffers buffers;
  final int length;

  /** The head that goes with the payload, or null if the original itself was read. */
  final @Nullable PlacedBlock placed;

  /** What a sieve has said, until the block is decoded after all. */
  Searchable.@Nullable RuledOut ruledOut;

  int lineFeeds;

  // Whether the bytes before the first line feed, or after the last, call for a test of their line.
  boolean headAlerts;
  boolean tailAlerts;

  // Where it lies in the original.
  long offset;
  long lineFeedsBefore;

  Block(Buffers buffers, int length, @Nullable PlacedBlock placed) {
    this.buffers = buffers;
    this.length = length;
    this.placed = placed;
    buffers.selected.clear();
  }

  /** Returns the array that starts with the original. The block must have been decoded. */
  byte[] bytes() {
    return buffers.forms.original().written().array();
  }

  byte[] start() {
    return ruledOut != null ? ruledOut.start() : Arrays.copyOf(bytes(), Math.min(EDGE, length));
  }

  byte[] end() {
    return ruledOut != null
        ? ruledOut.end()
        : Arrays.copyOfRange(bytes(), Math.max(0, length - EDGE), length);
  }
}
