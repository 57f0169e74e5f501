package org.bitfold.internal.recovery;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.Limits;

/** What recovery writes, and the list of what it could not. */
final class Output {
  /** A forged offset must not make a file that no tool can copy. */
  private static final long MAX_ZEROS = 64L << 30;

  private static final int ZEROS_A_WRITE = 1 << 16;

  private final WritableByteChannel out;
  private final long limit;
  private final String pastLimit;
  private final List<Gap> gaps = new ArrayList<>();
  private long recovered;
  private long zeros;

  // A loss waits here, so that it can be joined with the next one if that has the same cause.
  private long pendingLength;
  private String pendingCause = Gap.DAMAGE;

  Output(WritableByteChannel out, long limit) {
    this.out = out;
    this.limit = limit;
    this.pastLimit = String.valueOf(Limits.output(limit).getMessage());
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
    writeFully(ByteBuffer.wrap(bytes.array(), bytes.position(), fitting));
    recovered += fitting;
    loseToLimit(bytes.remaining() - fitting);
  }

  void loseToLimit(long length) throws IOException {
    lose(length, pastLimit);
  }

  void lose(long length, String cause) throws IOException {
    if (length > 0) {
      if (!cause.equals(pendingCause) || length > Long.MAX_VALUE - pendingLength) {
        settle();
      }
      pendingLength += length;
      pendingCause = cause;
    }
  }

  void loseUnknown(String cause) throws IOException {
    settle();
    Gap gap = new Gap(recovered + zeros, Gap.UNKNOWN, false, cause);
    if (gaps.isEmpty() || !gaps.get(gaps.size() - 1).equals(gap)) {
      gaps.add(gap);
    }
  }

  List<Gap> finish() throws IOException {
    settle();
    return gaps;
  }

  private long room() {
    return limit - recovered - zeros;
  }

  private void settle() throws IOException {
    if (pendingLength > 0) {
      boolean fill = pendingLength <= Math.min(MAX_ZEROS - zeros, room());
      gaps.add(new Gap(recovered + zeros, pendingLength, fill, pendingCause));
      if (fill) {
        writeZeros(pendingLength);
        zeros += pendingLength;
      }
      pendingLength = 0;
    }
  }

  private void writeZeros(long length) throws IOException {
    long left = out instanceof SeekableByteChannel file ? leaveHole(file, length) : length;
    byte[] blank = new byte[(int) Math.min(left, ZEROS_A_WRITE)];
    for (; left > 0; left -= blank.length) {
      writeFully(ByteBuffer.wrap(blank, 0, (int) Math.min(left, blank.length)));
    }
  }

  /** Writes only the last zero if the channel allows that, and returns how many are still owed. */
  private long leaveHole(SeekableByteChannel file, long length) throws IOException {
    long start;
    try {
      start = file.position();
      if (start != file.size()) {
        // Seeking would leave the bytes that are already there.
        return length;
      }
      file.position(start + length - 1);
    } catch (IOException | UnsupportedOperationException cannotSeek) {
      return length;
    }
    writeFully(ByteBuffer.allocate(1));
    // A channel that appends ignores the position, so only its size tells what was written.
    return length - Math.max(1, Math.min(length, file.size() - start));
  }

  private void writeFully(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }
}
