package org.bitfold.cli.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * Reads at most so many bytes of some inputs, so that each part of them has the same weight. Of a
 * large file it takes evenly spaced pieces, and of many small files every so many whole ones.
 */
public final class Sample {
  /** Long enough for a codec to learn from. */
  private static final int PIECE = 256 << 10;

  /** Fewer would give the start of a file too much weight. */
  private static final int LEAST_PIECES = 8;

  /** Skipping multiples of this keeps pixels, numbers and tar blocks in their places. */
  private static final int ALIGNMENT = 3 * 512;

  /** What is taken from the start of an input whose size is not known. */
  private final int streamShare;

  /** The share of the files' bytes that is wanted. */
  private final double fraction;

  private final long shortestPart;
  private long room;

  /** Each file adds its chance of being taken, and is taken if that makes a whole one. */
  private double chances = 0.5;

  private boolean whole = true;

  public Sample(List<Input> inputs, int budget) {
    long total = inputs.stream().mapToLong(each -> Math.max(0, each.size())).sum();
    long streams = inputs.stream().filter(each -> each.size() < 0).count();
    long spare = streams == 0 ? 0 : (budget - total) / streams;
    streamShare = (int) Math.max(spare, budget / Math.max(1, inputs.size()));
    room = budget - streamShare * streams;
    shortestPart = Math.min(PIECE, room);
    fraction = total <= room ? 1 : (double) room / total;
  }

  /** Returns whether nothing was left out so far. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the next input's part, or nothing if it is passed over. */
  public Optional<byte[]> take(Input input) throws IOException {
    long size = input.size();
    // A file in /proc gives its size as 0.
    int length = size <= 0 ? streamShare : lengthOfPart(size);
    if (length == 0 && size > 0) {
      whole = false;
      return Optional.empty();
    }
    int pieces = size <= length ? 1 : Math.max(LEAST_PIECES, length / PIECE);
    long gap = pieces == 1 ? 0 : (size - length) / (pieces - 1) / ALIGNMENT * ALIGNMENT;
    ByteArrayOutputStream part = new ByteArrayOutputStream();
    try (InputStream in = input.open()) {
      for (int left = pieces; left > 0; left--) {
        part.write(in.readNBytes((length - part.size()) / left));
        in.skipNBytes(left > 1 ? gap : 0);
      }
      whole &= size <= length && in.read() < 0;
    }
    return Optional.of(part.toByteArray());
  }

  /** A part that is longer than the file's due is taken less often, so that no size is favoured. */
  private int lengthOfPart(long size) {
    double due = size * fraction;
    double wanted = Math.max(due, (double) Math.min(size, shortestPart));
    chances += due / Math.max(1, wanted);
    if (chances < 1) {
      return 0;
    }
    chances--;
    long length = Math.min(room, Math.round(wanted));
    room -= length;
    return (int) length;
  }
}
