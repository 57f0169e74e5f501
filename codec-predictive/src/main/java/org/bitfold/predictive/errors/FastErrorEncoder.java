package org.bitfold.predictive.errors;

import static org.bitfold.predictive.errors.ErrorContexts.GROUP;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.Zigzag;

/**
 * Deals a plane's errors into streams by their {@link ErrorContexts}, and prefix-codes each.
 *
 * <p>Any one stream may get all tokens. So that not each needs room for all, the tokens are first
 * noted in the plane's order and counted, and then dealt into streams that share one array.
 */
public final class FastErrorEncoder {
  private static final int STREAMS = ErrorContexts.STREAMS;
  private static final int MAX_VARINT_BYTES = 5;

  private final PrefixEncoder prefix;
  private final ErrorContexts contexts = new ErrorContexts();
  private final ScratchBytes scratch;

  /** By stream: first its size, and then where its next token goes. */
  private final int[] cursors = new int[STREAMS];

  /** By group: its tokens, the first lowest. */
  private long[] groupTokens = {};

  /** By group: its stream, or that of the flags if a flag is all that it has. */
  private byte[] groupStreams = {};

  /** The scratch bytes are in use only during {@link #encodeTokens}. */
  public FastErrorEncoder(PrefixEncoder prefix, ScratchBytes scratch) {
    this.prefix = prefix;
    this.scratch = scratch;
  }

  /** Returns the most bytes held for planes of this many samples, the scratch bytes apart. */
  public static long memory(int count) {
    return ErrorContexts.memory(count) + (Long.BYTES + 1L) * ErrorContexts.groups(count);
  }

  /** Returns the scratch bytes for such a plane. Each stream's last word may reach past its end. */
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
   * The plane's samples are lost.
   */
  public PlainBits encodeTokens(Plane plane, int[] errors, Sink out) throws IOException {
    contexts.startPlane(plane);
    Arrays.fill(cursors, 0);
    PlainBits bits = new PlainBits(plane);
    for (int group = 0, from = 0; from < plane.count(); group++, from += GROUP) {
      contexts.record(
          group, noteGroup(group, errors, from, Math.min(GROUP, plane.count() - from), bits));
    }
    int[] starts = new int[STREAMS];
    for (int stream = 1; stream < STREAMS; stream++) {
      starts[stream] = starts[stream - 1] + cursors[stream - 1] + GROUP;
    }
    System.arraycopy(starts, 0, cursors, 0, STREAMS);
    byte[] streams = scratch.atLeast(scratchSize(plane.count()));
    deal(plane.count(), streams);
    for (int stream = 0; stream < STREAMS; stream++) {
      out.writeVarint(cursors[stream] - starts[stream]);
      prefix.encode(streams, starts[stream], cursors[stream], out);
    }
    out.writeVarint(bits.size());
    return bits;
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

  /** Returns the sum of the folded errors. */
  private long noteGroup(int group, int[] errors, int from, int count, PlainBits bits) {
    int context = contexts.of(group);
    int plainBits = ErrorContexts.plainBits(context);
    long tokens = 0;
    long sum = 0;
    int any = -1;
    if (count == GROUP && plainBits == 0) {
      any = 0;
      for (int i = 0; i < GROUP; i++) {
        int folded = Zigzag.fold(errors[from + i]);
        tokens |= (long) folded << (8 * i);
        sum += folded;
        any |= folded;
      }
    }
    // The usual group of a picture is done by now: its tokens are the folded errors themselves.
    if (plainBits > 0 || any >>> 7 != 0) {
      tokens = 0;
      sum = 0;
      for (int i = 0; i < count; i++) {
        long folded = Integer.toUnsignedLong(Zigzag.fold(errors[from + i]));
        long token = Math.min(folded >>> plainBits, ErrorContexts.ESCAPE);
        bits.add((int) folded, token == ErrorContexts.ESCAPE ? Integer.SIZE : plainBits);
        tokens |= token << (8 * i);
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
