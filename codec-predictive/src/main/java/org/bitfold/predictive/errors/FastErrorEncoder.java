package org.bitfold.predictive.errors;

import static org.bitfold.predictive.errors.ErrorContexts.GROUP;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.Zigzag;

/** Deals a plane's errors into streams by their {@link ErrorContexts}, and prefix-codes each. */
public final class FastErrorEncoder {
  private final PrefixEncoder prefix;
  private final ErrorContexts contexts = new ErrorContexts();
  private final Sink[] streams = new Sink[ErrorContexts.STREAMS];
  private final Sink plain = Sink.growing();

  public FastErrorEncoder(PrefixEncoder prefix) {
    this.prefix = prefix;
    Arrays.setAll(streams, i -> Sink.growing());
  }

  public void startFrames(int count) {
    contexts.startFrames(count);
  }

  public void encode(Plane plane, int[] errors, Sink out) throws IOException {
    contexts.startPlane(plane);
    plain.clear();
    BitWriter bits = new BitWriter(plain);
    for (int group = 0, from = 0; from < plane.count(); group++, from += GROUP) {
      contexts.record(
          group,
          encodeGroup(
              errors, from, Math.min(GROUP, plane.count() - from), contexts.of(group), bits));
    }
    bits.finish();
    for (Sink stream : streams) {
      out.writeVarint(stream.size());
      prefix.encode(stream.written(), out);
      stream.clear();
    }
    out.writeVarint(plain.size());
    out.write(plain.written());
  }

  /** Returns the sum of the folded errors. */
  private long encodeGroup(int[] errors, int from, int count, int context, BitWriter bits)
      throws IOException {
    int plainBits = ErrorContexts.plainBits(context);
    Sink stream = streams[ErrorContexts.stream(context)];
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
        bits.write((int) folded, token == ErrorContexts.ESCAPE ? Integer.SIZE : plainBits);
        tokens |= token << (8 * i);
        sum += folded;
      }
    }
    if (ErrorContexts.isFlagged(context)) {
      streams[ErrorContexts.FLAGS].writeByte(Long.signum(sum));
      if (sum == 0) {
        return 0;
      }
    }
    Words.putLong(stream.reserve(GROUP), stream.position(), tokens);
    stream.advance(count);
    return sum;
  }
}
