package org.bitfold.entropy;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;

/**
 * Codes a series of symbols, each one byte, with Huffman codes. It counts the symbols, builds the
 * codes and stores their tables. Symbols that would not shrink are stored as they are.
 *
 * <p>The number of symbols is not stored. Write it first, unless the decoder knows it:
 *
 * <pre>{@code
 * payload.writeVarint(symbols.remaining());
 * coder.encode(symbols, payload);
 * // and in the decoder:
 * coder.decode(payload, payload.readVarint("the count", 0, block.remaining()), symbols);
 * }</pre>
 *
 * <p>A coder is not safe for use by several threads at once. It can be reused, also after a
 * failure, and holds at most 128 KiB.
 */
public final class PrefixCoder {
  private final PrefixEncoder encoder = PrefixEncoder.huffman();
  private final PrefixDecoder decoder = new PrefixDecoder();

  /** Creates a coder for both directions. */
  public PrefixCoder() {}

  /**
   * Appends the remaining bytes of {@code symbols} to the payload, in coded form. The position of
   * {@code symbols} does not move. Other data may follow in the payload.
   *
   * @throws LimitExceededException if the payload reaches its size limit
   */
  public void encode(Source symbols, Sink payload) throws IOException {
    encoder.encode(symbols, payload);
  }

  /**
   * Reads what one call of {@link #encode} wrote, and appends the symbols to a sink. The payload is
   * left just past the coded symbols.
   *
   * @param count how many symbols that call encoded. Room for them is allocated at once, so check a
   *     count that comes from the payload against the size of the block.
   * @throws CorruptDataException if the payload is damaged or too short, or if the symbols do not
   *     fit in a sink of fixed size
   * @throws LimitExceededException if they do not fit in a growing sink
   * @throws IllegalArgumentException if the count is negative
   */
  public void decode(Source payload, int count, Sink symbols) throws IOException {
    if (count < 0) {
      throw new IllegalArgumentException("the count of symbols is negative: " + count);
    }
    decoder.decode(payload, symbols.reserve(count), symbols.position(), symbols.position() + count);
    symbols.advance(count);
  }
}
