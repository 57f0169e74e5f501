package org.bitfold.deflate;

import static org.bitfold.deflate.BlockFormat.MAX_STORED;
import static org.bitfold.deflate.BlockFormat.STORED_SIZE_BITS;

import org.bitfold.CorruptDataException;

/**
 * Reads the blocks of a deflate stream, from the buffered input into a window. It never waits for
 * input: it stops where the bits run out, and goes on from there in the next call.
 */
final class BlockReader {
  /** An allowance for the decoding tables. */
  private static final int TABLE_MEMORY = 32 << 10;

  /** The buffers count twice, since each is held beside the smaller one that it grows from. */
  static final int MEMORY = 2 * (BitInput.MAX_CAPACITY + Window.MAX_CAPACITY) + TABLE_MEMORY;

  private static final SymbolDecoder FIXED_CODES = fixedCodes();

  private enum State {
    HEADER,
    STORED,
    CODED,
    ENDED
  }

  final BitInput in = new BitInput();
  final Window out = new Window();
  private final CodeLengthReader lengths = new CodeLengthReader();
  private final SymbolDecoder ownCodes = new SymbolDecoder(lengths.main, lengths.distances);
  private SymbolDecoder codes = FIXED_CODES;
  private State state = State.HEADER;
  private boolean lastBlock;
  private int storedLeft;

  /** Prepares for a new stream at the input's position. Its matches cannot reach earlier bytes. */
  void start() {
    state = State.HEADER;
    out.floor = out.position;
  }

  /** Returns whether the last block has ended. The input is then at the next whole byte. */
  boolean hasEnded() {
    return state == State.ENDED;
  }

  /** Decodes until the stream ends, the window is full, or the buffered input runs out. */
  void decode() throws CorruptDataException {
    boolean more = true;
    while (more) {
      more =
          switch (state) {
            case HEADER -> readHeader();
            case STORED -> copyStored() && endBlock();
            case CODED -> codes.decode(in, out) && endBlock();
            case ENDED -> false;
          };
    }
  }

  private boolean readHeader() throws CorruptDataException {
    if (!in.has(BlockFormat.START_BITS)) {
      return false;
    }
    int start = in.position;
    lastBlock = in.read(1) == 1;
    int type = in.read(BlockFormat.TYPE_BITS);
    boolean whole =
        switch (type) {
          case BlockFormat.STORED -> readStoredSize();
          case BlockFormat.FIXED -> true;
          case BlockFormat.DYNAMIC -> lengths.read(in);
          default -> throw new CorruptDataException("a block has the type 3, expected 0, 1 or 2");
        };
    if (whole) {
      state = type == BlockFormat.STORED ? State.STORED : State.CODED;
      codes = type == BlockFormat.FIXED ? FIXED_CODES : ownCodes;
    } else {
      in.position = start;
    }
    return whole;
  }

  private boolean readStoredSize() throws CorruptDataException {
    in.align();
    if (!in.has(2 * STORED_SIZE_BITS)) {
      return false;
    }
    storedLeft = in.read(STORED_SIZE_BITS);
    int copy = in.read(STORED_SIZE_BITS) ^ MAX_STORED;
    if (copy != storedLeft) {
      throw new CorruptDataException(
          "a stored block gives its size as both " + storedLeft + " and " + copy);
    }
    return true;
  }

  private boolean copyStored() {
    int room = Math.max(0, out.capacity() - out.position);
    int count = Math.min(storedLeft, Math.min(in.bytesAtHand(), room));
    System.arraycopy(in.bytes, in.position / Byte.SIZE, out.bytes, out.position, count);
    in.position += count * Byte.SIZE;
    out.position += count;
    storedLeft -= count;
    return storedLeft == 0;
  }

  private boolean endBlock() {
    state = lastBlock ? State.ENDED : State.HEADER;
    if (lastBlock) {
      in.align();
    }
    return !lastBlock;
  }

  private static SymbolDecoder fixedCodes() {
    int[] main = Alphabet.fixedMainLengths();
    int[] distances = Alphabet.fixedDistanceLengths();
    try {
      return new SymbolDecoder(
          DecodingTable.forMainCode().build(main, 0, main.length),
          DecodingTable.forDistanceCode().build(distances, 0, distances.length));
    } catch (CorruptDataException e) {
      throw new AssertionError("the fixed codes are complete", e);
    }
  }
}
