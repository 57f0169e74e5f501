package org.bitfold.predictive.errors;

import static org.bitfold.predictive.errors.ErrorContexts.GROUP;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.Zigzag;
import org.bitfold.predictive.predict.Plane;

/**
 * Sorts a plane's errors into streams by their {@link ErrorContexts}, and prefix-codes each stream.
 *
 * <p>Any stream may get all the tokens, so separate arrays would each need room for a whole plane.
 * Instead, a first pass stores the tokens in the plane's order and counts them by stream. A second
 * pass copies them into streams that share one array.
 */
public final class FastErrorEncoder {
  private static final int STREAMS = ErrorContexts.STREAMS;
  private static final int MAX_VARINT_BYTES = 5;

  /** Folded errors of at most this many bits are below the escape, and so are their own tokens. */
  private static final int SMALL_BITS = 7;

  private final PrefixEncoder prefix;
  private final ErrorContexts contexts = new ErrorContexts();
  private final ScratchBytes scratch;

  /** By stream: first its size, and then where its next token goes. */
  private final int[] cursors = new int[STREAMS];

  /**
   * For each group, its tokens:
   *
   * <pre>
   * bits 63..56     ...   15..8      7..0
   *      token 7          token 1    token 0
   * </pre>
   */
  private long[] groupTokens = {};

  /** For each group, its stream. A flagged group of zeros has {@link ErrorContexts#FLAGS}. */
  private byte[] groupStreams = {};

  /** The scratch bytes are in use only during {@link #encodeTokens}. */
  public FastErrorEncoder(PrefixEncoder prefix, ScratchBytes scratch) {
    this.prefix = prefix;
    this.scratch = scratch;
  }

  /**
   * Returns the most bytes held for planes of this many samples, not counting the scratch bytes.
   */
  public static long memory(int count) {
    return ErrorContexts.memory(count) + (Long.BYTES + 1L) * ErrorContexts.groups(count);
  }

  /** Returns the number of scratch bytes for a plane: its tokens, and a gap after each stream. */
  public static int scratchSize(int count) {
    return ErrorContexts.maxTokens(count) + STREAMS * GROUP;
  }

  /** Returns the most room that {@link #encodeTokens} takes in a sink. */
  public static int maxCodedTokens(int count) {
    return PrefixEncoder.maxSize(ErrorContexts.maxTokens(count))
        + STREAMS * (PrefixEncoder.maxSize(0) + MAX_VARINT_BYTES)
        + MAX_VARINT_BYTES;
  }

  public void startFrames(int count) {
    contexts.startFrames(count);
    int groups = ErrorContexts.groups(count);
    if (groupTokens.length < groups) {
      // Lets go of the old arrays first, so that the heap need not hold both.
      groupTokens = new long[0];
      groupStreams = new byte[0];
      groupTokens = new long[groups];
      groupStreams = new byte[groups];
    }
  }

  /**
   * Writes the streams and the size of the plain bits, and returns those bits, which must follow.
   * The plain bits overwrite the plane's samples.
   */
  public PlainBits encodeTokens(Plane plane, int[] errors, Sink out) throws IOException {
    contexts.startPlane(plane);
    Arrays.fill(cursors, 0);
    PlainBits bits = new PlainBits(plane);
    for (int group = 0, from = 0; from < plane.count(); group++, from += GROUP) {
      contexts.record(
          group, noteGroup(group, errors, from, Math.min(GROUP, plane.count() - from), bits));
    }
    // An error has at most 32 plain bits, so they have not run into the next plane.
    assert bits.size() <= (long) Integer.BYTES * plane.count();
    int[] starts = new int[STREAMS];
    for (int stream = 1; stream < STREAMS; stream++) {
      starts[stream] = starts[stream - 1] + cursors[stream - 1] + GROUP;
    }
    System.arraycopy(starts, 0, cursors, 0, STREAMS);
    byte[] streams = scratch.atLeast(scratchSize(plane.count()));
    deal(plane.count(), streams);
    assert hasGaps(starts, streams.length);
    for (int stream = 0; stream < STREAMS; stream++) {
      out.writeVarint(cursors[stream] - starts[stream]);
      prefix.encode(streams, starts[stream], cursors[stream], out);
    }
    out.writeVarint(bits.size());
    return bits;
  }

  /**
   * {@link #deal} stores a whole word even for a short last group. That group has at least one
   * token, so the store passes its stream's end by at most 7 bytes. Returns whether every stream is
   * followed by that many unused bytes.
   */
  private boolean hasGaps(int[] starts, int arrayLength) {
    for (int stream = 0; stream < STREAMS; stream++) {
      int next = stream + 1 < STREAMS ? starts[stream + 1] : arrayLength;
      if (cursors[stream] + Long.BYTES - 1 > next) {
        return false;
      }
    }
    return true;
  }

  private void deal(int count, byte[] streams) {
    for (int group = 0, left = count; left > 0; group++, left -= GROUP) {
      int stream = groupStreams[group];
      if (stream == ErrorContexts.FLAGS) {
        streams[cursors[ErrorContexts.FLAGS]++] = 0;
        continue;
      }
      if (stream == ErrorContexts.FLAGGED) {
        streams[cursors[ErrorContexts.FLAGS]++] = 1;
      }
      Words.putLong(streams, cursors[stream], groupTokens[group]);
      cursors[stream] += Math.min(GROUP, left);
    }
  }

  /** Stores and counts a group's tokens, and returns the sum of its folded errors. */
  private long noteGroup(int group, int[] errors, int from, int count, PlainBits bits) {
    int context = contexts.of(group);
    int plainBits = ErrorContexts.plainBits(context);
    long tokens = 0;
    long sum = 0;
    // The OR of the folded errors. All ones sends a short group to the general loop.
    int any = -1;
    if (count == GROUP && plainBits == 0) {
      any = 0;
      for (int i = 0; i < GROUP; i++) {
        int folded = Zigzag.fold(errors[from + i]);
        tokens |= (long) folded << (Byte.SIZE * i);
        sum += folded;
        any |= folded;
      }
    }
    // Most groups of a picture skip this general loop, since their errors are all small.
    if (plainBits > 0 || any >>> SMALL_BITS != 0) {
      tokens = 0;
      sum = 0;
      for (int i = 0; i < count; i++) {
        long folded = Integer.toUnsignedLong(Zigzag.fold(errors[from + i]));
        long token = Math.min(folded >>> plainBits, ErrorContexts.ESCAPE);
        bits.add((int) folded, token == ErrorContexts.ESCAPE ? Integer.SIZE : plainBits);
        tokens |= token << (Byte.SIZE * i);
        sum += folded;
      }
    }
    if (ErrorContexts.isFlagged(context)) {
      cursors[ErrorContexts.FLAGS]++;
      if (sum == 0) {
        groupStreams[group] = ErrorContexts.FLAGS;
        return 0;
      }
    }
    int stream = ErrorContexts.stream(context);
    groupTokens[group] = tokens;
    groupStreams[group] = (byte) stream;
    cursors[stream] += count;
    return sum;
  }
}
