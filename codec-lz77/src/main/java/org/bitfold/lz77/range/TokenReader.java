package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.RangeDecoder;

/** Decodes a block: reads each token, and writes the bytes that it stands for. */
final class TokenReader implements Decoder {
  /** A short match is copied as two whole words, without a loop. */
  private static final int SHORT = 2 * Long.BYTES;

  final TokenCoder tokens = new TokenCoder();

  @Override
  public void decode(Source payload, Sink block) throws IOException {
    int length = block.remaining();
    byte[] bytes = block.reserve(length);
    int end = block.position() + length;
    RangeDecoder coder = new RangeDecoder(payload);
    tokens.start(block.position());
    for (int at = block.position(); at < end; ) {
      at += next(coder, bytes, at, end);
    }
    block.advance(length);
  }

  /** Restores the bytes of one token, and returns how many they are. */
  int next(BitCoder coder, byte[] bytes, int at, int end) throws IOException {
    int length = tokens.code(coder, bytes, at, 0, 0);
    if (length == 0) {
      bytes[at] = (byte) tokens.literal();
      return 1;
    }
    int offset = tokens.recent[0];
    if (offset > tokens.position(at) || length > end - at) {
      throw outside(length, offset, tokens.position(at), end - at);
    }
    if (length <= SHORT && offset >= Long.BYTES && end - at >= SHORT) {
      // This writes up to 15 bytes past the match. At least SHORT bytes of the block are left, so
      // they lie within it, and later tokens overwrite them. The source is at least a word back, so
      // every byte is written before it is loaded.
      assert at + 2 * Long.BYTES <= end;
      Words.putLong(bytes, at, Words.getLong(bytes, at - offset));
      Words.putLong(bytes, at + Long.BYTES, Words.getLong(bytes, at + Long.BYTES - offset));
    } else {
      // A match that overlaps itself repeats a pattern, so each copy can be twice as long.
      for (int done = 0, count; done < length; done += count) {
        count = Math.min(length - done, offset + done);
        System.arraycopy(bytes, at - offset, bytes, at + done, count);
      }
    }
    return length;
  }

  private static CorruptDataException outside(int length, int offset, int before, int left) {
    return new CorruptDataException(
        offset > before
            ? "a match has the offset " + offset + ", expected at most " + before
            : "a match has " + length + " bytes, expected at most " + left);
  }
}
