package org.bitfold.predictive.errors;

import static org.bitfold.predictive.errors.ErrorContexts.GROUP;

import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.Zigzag;
import org.bitfold.predictive.predict.Plane;

/** Reads what a {@link FastErrorEncoder} wrote. */
public final class FastErrorDecoder {
  // A group's tokens are loaded as one word:
  //
  //   bits 63..56     ...   15..8      7..0
  //        token 7          token 1    token 0
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long TOP_BITS = EACH_BYTE << (Byte.SIZE - 1);
  private static final long EACH_PAIR = 0x0001000100010001L;
  private static final long EVEN_BYTES = 0xFF * EACH_PAIR;
  private static final int TOP_PAIR_SHIFT = Long.SIZE - Short.SIZE;
  private final PrefixDecoder prefix;
  private final ErrorContexts contexts = new ErrorContexts();
  private final int[] cursors = new int[ErrorContexts.STREAMS];
  private final int[] ends = new int[ErrorContexts.STREAMS];
  private byte[] tokens = {};
  private long bitPosition;

  public FastErrorDecoder(PrefixDecoder prefix) {
    this.prefix = prefix;
  }

  /** Returns the most bytes held for planes of this many samples. */
  public static long memory(int count) {
    return ErrorContexts.memory(count) + ErrorContexts.maxTokens(count) + GROUP;
  }

  public void startFrames(int count) {
    contexts.startFrames(count);
  }

  /** Fills a plane with its errors. */
  public void decode(Source in, Plane plane) throws CorruptDataException {
    readStreams(in, ErrorContexts.maxTokens(plane.count()));
    Source plain = in.readSlice(in.readVarint("the size of the plain bits", 0, in.remaining()));
    bitPosition = 8L * plain.position();
    contexts.startPlane(plane);
    for (int group = 0, from = plane.start(); from < plane.end(); group++, from += GROUP) {
      contexts.record(
          group,
          decodeGroup(
              plane.samples(),
              from,
              Math.min(GROUP, plane.end() - from),
              contexts.of(group),
              plain));
    }
    if (!Arrays.equals(cursors, ends) || (bitPosition + 7) / 8 != plain.limit()) {
      throw new CorruptDataException("the errors do not end where their sizes say");
    }
  }

  private void readStreams(Source in, int most) throws CorruptDataException {
    if (tokens.length < most + GROUP) {
      // Lets go of the old array first, so that the heap need not hold both.
      tokens = new byte[0];
      tokens = new byte[most + GROUP];
    }
    for (int stream = 0, at = 0; stream < ends.length; at = ends[stream++]) {
      cursors[stream] = at;
      ends[stream] = at + in.readVarint("the length of a stream", 0, most - at);
      prefix.decode(in, tokens, at, ends[stream]);
    }
    // A short last group is loaded as a whole word too. It has at least one token, so the load
    // passes its stream's end by at most 7 bytes. The streams end by index most, and the array
    // has GROUP bytes more.
    assert ends[ends.length - 1] + Long.BYTES - 1 <= tokens.length;
  }

  private long decodeGroup(int[] errors, int from, int count, int context, Source plain)
      throws CorruptDataException {
    if (ErrorContexts.isFlagged(context) && tokens[take(ErrorContexts.FLAGS, 1)] == 0) {
      Arrays.fill(errors, from, from + count, 0);
      return 0;
    }
    long word = Words.getLong(tokens, take(ErrorContexts.stream(context), count));
    int plainBits = ErrorContexts.plainBits(context);
    if (plainBits == 0 && count == GROUP && (word & TOP_BITS) == 0) {
      return decodeSmall(word, errors, from);
    }
    long sum = 0;
    for (int i = 0; i < count; i++, word >>>= 8) {
      int token = (int) word & 0xFF;
      int folded =
          token == ErrorContexts.ESCAPE
              ? readBits(plain, Integer.SIZE)
              : token << plainBits | readBits(plain, plainBits);
      errors[from + i] = Zigzag.unfold(folded);
      sum += Integer.toUnsignedLong(folded);
    }
    return sum;
  }

  /** Decodes eight tokens below 128 that have no plain bits, as most groups of a picture do. */
  private static long decodeSmall(long word, int[] errors, int from) {
    long unfolded = unfoldBytes(word);
    for (int i = 0; i < GROUP; i++) {
      errors[from + i] = (byte) (unfolded >>> (Byte.SIZE * i));
    }
    return sumOfBytes(word);
  }

  /** Applies {@link Zigzag#unfold} to each byte: halves it, and inverts it if it was odd. */
  private static long unfoldBytes(long word) {
    return ((word >>> 1) & ~TOP_BITS) ^ ((word & EACH_BYTE) * 0xFF);
  }

  /**
   * Sums eight bytes below 128. Neighbours are added first, which cannot carry. The multiplication
   * then adds those four sums in the top 16 bits.
   */
  private static long sumOfBytes(long word) {
    return (((word + (word >>> Byte.SIZE)) & EVEN_BYTES) * EACH_PAIR) >>> TOP_PAIR_SHIFT;
  }

  /** Consumes some tokens of a stream, and returns the index of the first. */
  private int take(int stream, int count) throws CorruptDataException {
    int at = cursors[stream];
    if (count > ends[stream] - at) {
      throw new CorruptDataException("stream " + stream + " of the errors ends early");
    }
    cursors[stream] = at + count;
    return at;
  }

  /**
   * Reads 0 to 32 bits. Past the end they are zeros, and {@link #decode} then rejects the plane.
   */
  private int readBits(Source plain, int count) {
    long word =
        Words.getLong(plain.array(), (int) (bitPosition >>> 3), plain.limit())
            >>> (bitPosition & 7);
    bitPosition += count;
    return (int) (word & ~(-1L << count));
  }
}
