package org.bitfold.hadoop;

import java.io.IOException;
import java.util.Objects;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.util.VersionInfo;
import org.apache.hadoop.util.VersionUtil;

/**
 * A split whose reads end inside a delimiter only where the split itself ends.
 *
 * <p>If a split ends inside a delimiter, the next split cannot see that delimiter, so Hadoop's line
 * reader takes one more record. Before 3.3.5 it does so if <em>any</em> read ended inside one, and
 * that record then comes twice. So with the delimiter {@code <>}, the blocks {@code a<} and {@code
 * >b} of one split are read as {@code a} and {@code <>b}.
 */
final class WholeDelimiterInput extends SplitCompressionInputStream {
  private static final int LONGEST_READ = 64 << 10;

  private final SplitCompressionInputStream split;
  private final RecordDelimiters delimiters;

  /** Starts with the bytes that were taken from the split and are not yet returned. */
  private final byte[] window = new byte[LONGEST_READ];

  private int filled;
  private long position;

  WholeDelimiterInput(SplitCompressionInputStream split, RecordDelimiters delimiters)
      throws IOException {
    super(split, split.getAdjustedStart(), split.getAdjustedEnd());
    this.split = split;
    this.delimiters = delimiters;
    position = split.getPos();
  }

  static boolean isNeeded() {
    return VersionUtil.compareVersions(VersionInfo.getVersion(), "3.3.5") < 0;
  }

  @Override
  public int read() throws IOException {
    byte[] single = new byte[1];
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    int count = fillToCut(Math.min(length, window.length));
    System.arraycopy(window, 0, target, offset, count);
    filled -= count;
    System.arraycopy(window, count, window, 0, filled);
    return count == 0 ? -1 : count;
  }

  @Override
  public int available() throws IOException {
    return filled + split.available();
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public void resetState() throws IOException {
    split.resetState();
  }

  /** Returns how many bytes of the window to hand out, which is 0 only at the file's end. */
  private int fillToCut(int room) throws IOException {
    while (true) {
      position = split.getPos();
      for (int cut = Math.min(filled, room); cut > 0; cut--) {
        if (!delimiters.mayLieAcross(window, cut, filled)) {
          return cut;
        }
      }
      int held = filled;
      if (held >= room) {
        return room;
      }
      int count = split.read(window, held, room - held);
      if (count < 0) {
        return held;
      }
      filled += count;
      boolean leftTheSplit = position <= getAdjustedEnd() && split.getPos() > getAdjustedEnd();
      if (leftTheSplit && held > 0) {
        return held;
      }
    }
  }
}
