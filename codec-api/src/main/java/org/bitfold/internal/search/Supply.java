package org.bitfold.internal.search;

import java.io.IOException;
import java.io.InputStream;
import org.bitfold.internal.format.AtHand;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.PlacedBlock;
import org.jspecify.annotations.Nullable;

/** Cuts a file into blocks. */
interface Supply {
  /** Reads the next block into some buffers, or returns null at the end. */
  @Nullable Block next(Block.Buffers buffers) throws IOException;

  /** Returns whether more has arrived, so that {@link #next} need not wait for the writer. */
  default boolean hasMoreAtHand() throws IOException {
    return false;
  }

  /** The blocks of a {@code .bfz}, each with a payload whose checksum has been verified. */
  record Container(BlockSequence blocks) implements Supply {
    @Override
    public @Nullable Block next(Block.Buffers buffers) throws IOException {
      PlacedBlock placed = blocks.peek();
      if (placed == null) {
        return null;
      }
      blocks.readPayload(buffers.forms().payload());
      return new Block(buffers, placed.head().length(), placed);
    }

    @Override
    public boolean hasMoreAtHand() throws IOException {
      return blocks.hasBegunToArrive();
    }
  }

  /** Bytes as they come from a plain file, or from the reader of another format. */
  final class Stream implements Supply {
    /** Large enough to be worth a thread, and small enough to stay in the cache. */
    private static final int MAX_LENGTH = 1 << 18;

    /** The buffer grows from this, so that a folder of small files makes little garbage. */
    private static final int FIRST_LENGTH = 1 << 13;

    private byte[] buffer = new byte[FIRST_LENGTH];

    private final InputStream original;
    private final InputStream file;

    Stream(InputStream original, InputStream file) {
      this.original = original;
      this.file = file;
    }

    @Override
    public @Nullable Block next(Block.Buffers buffers) throws IOException {
      int length = original.read(buffer);
      if (length < 0) {
        return null;
      }
      buffers.forms().original().clear(MAX_LENGTH);
      buffers.forms().original().write(buffer, 0, length);
      if (length == buffer.length && length < MAX_LENGTH) {
        buffer = new byte[2 * length];
      }
      return new Block(buffers, length, null);
    }

    @Override
    public boolean hasMoreAtHand() {
      return AtHand.bytesIn(file) > 0;
    }
  }
}
