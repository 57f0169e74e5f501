package org.bitfold.internal.recovery;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.Problem;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.io.SparseOutput;

/** What recovery writes, and the list of what it could not. */
final class RecoveredOutput {
  /** A forged offset must not make a file that no tool can copy. */
  private static final long MAX_ZEROS = 64L << 30;

  private final SparseOutput out;
  private final long limit;
  private final Problem pastLimit;
  private final List<Gap> gaps = new ArrayList<>();
  private long recovered;
  private long zeros;
  private boolean stopped;

  // A loss waits here, so that it can be joined with the next one if that has the same cause.
  private long pendingLength;
  private Problem pendingCause = Gap.DAMAGE;

  RecoveredOutput(WritableByteChannel out, long limit) {
    this.out = new SparseOutput(out, true);
    this.limit = limit;
    this.pastLimit = Problem.of(Limits.output(limit));
  }

  long recovered() {
    return recovered;
  }

  boolean isFull() {
    return room() == 0;
  }

  /** Writes as much of these verified bytes as the limit allows, and loses the rest. */
  void save(Source bytes) throws IOException {
    settle();
    int fitting = (int) Math.min(bytes.remaining(), room());
    out.write(bytes.array(), bytes.position(), fitting);
    recovered += fitting;
    lose(bytes.remaining() - fitting, pastLimit);
  }

  /** Loses a block to the limit. Nothing is written after it, not even a block that would fit. */
  void loseToLimit(long length) throws IOException {
    if (!pendingCause.equals(pastLimit)) {
      settle();
    }
    stopped = true;
    lose(length, pastLimit);
  }

  void lose(long length, Problem cause) throws IOException {
    if (length > 0) {
      if (!cause.equals(pendingCause) || length > Long.MAX_VALUE - pendingLength) {
        settle();
      }
      pendingLength += length;
      pendingCause = cause;
    }
  }

  void loseUnknown(Problem cause) throws IOException {
    settle();
    Gap gap = new Gap(recovered + zeros, Gap.UNKNOWN, false, cause);
    if (gaps.isEmpty() || !gaps.get(gaps.size() - 1).equals(gap)) {
      gaps.add(gap);
    }
  }

  List<Gap> finish() throws IOException {
    settle();
    out.flush();
    return gaps;
  }

  private long room() {
    return stopped ? 0 : limit - recovered - zeros;
  }

  private void settle() throws IOException {
    if (pendingLength > 0) {
      boolean fill = pendingLength <= Math.min(MAX_ZEROS - zeros, room());
      gaps.add(new Gap(recovered + zeros, pendingLength, fill, pendingCause));
      if (fill) {
        out.writeZeros(pendingLength);
        zeros += pendingLength;
      }
      pendingLength = 0;
    }
  }
}
