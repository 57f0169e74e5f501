package org.bitfold.internal.recognise;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;

/** Finds stretches that look like arrays of numbers, in bytes that no header describes. */
public final class RawArrays {
  /** The bytes are judged in cells of this size, from a sample of each. */
  private static final int CELL = 64 << 10;

  /** After this many cells in a row without a stride, only every second cell is judged. */
  private static final int PATIENCE = 4;

  /** The ends of an array are located to within this many bytes. */
  private static final int STEP = 4 << 10;

  /** Arrays of one stride that cover this share of the bytes are taken to be all of them. */
  private static final double MOST = 0.75;

  /** An array inside other bytes needs this many records to repay the search for its fields. */
  private static final int MIN_RECORDS = 2048;

  private final Source bytes;
  private final String member;

  private RawArrays(Source bytes, String member) {
    this.bytes = bytes;
    this.member = member;
  }

  /** Returns regions in order. They are guesses, to be confirmed by coding a sample. */
  public static List<Region> find(Source bytes, String member) {
    return new RawArrays(bytes, member).find();
  }

  private List<Region> find() {
    int length = bytes.remaining();
    int cells = Math.max(1, length / CELL);
    List<Region> found = new ArrayList<>();
    for (int cell = 0, done = 0, misses = 0; cell < cells; ) {
      int stride = Strides.find(cell(cell, cells));
      int first = cell++;
      if (stride == 0) {
        cell += ++misses >= PATIENCE ? 1 : 0;
        continue;
      }
      misses = 0;
      // One cell that shows nothing, such as a silence, does not end an array.
      for (int next = cell; next < Math.min(cells, cell + 2); next++) {
        cell = Strides.holds(stride, cell(next, cells)) ? next + 1 : cell;
      }
      int start = first * CELL;
      int end = cell == cells ? length : cell * CELL;
      if (end - start >= MOST * length && start <= CELL && length - end <= 2 * CELL) {
        boolean textAround = Look.isText(cell(0, cells)) || Look.isText(cell(cells - 1, cells));
        if (found.isEmpty() && !textAround) {
          return List.of(region(0, length, stride));
        }
      }
      int middle = (start + end) / 2;
      start = edge(stride, Math.min(middle, start + CELL), -STEP, done);
      done = edge(stride, Math.max(middle, end - CELL), STEP, length);
      if (done - start >= MIN_RECORDS * stride) {
        found.add(region(start, done, stride));
      }
      cell = Math.max(cell, (done + CELL - 1) / CELL);
    }
    return found;
  }

  /** Walks from inside an array towards a limit, and returns where the stride stops showing. */
  private int edge(int stride, int inside, int step, int limit) {
    int at = inside;
    while (Math.abs(limit - at) >= STEP && (limit > at) == (step > 0)) {
      if (!Strides.holds(stride, part(Math.min(at, at + step), STEP))) {
        return at;
      }
      at += step;
    }
    return limit;
  }

  private Source cell(int index, int cells) {
    return part(index * CELL, index == cells - 1 ? bytes.remaining() - index * CELL : CELL);
  }

  private Source part(int offset, int length) {
    return Source.of(bytes.array(), bytes.position() + offset, length);
  }

  private Region region(int start, int end, int stride) {
    long base = bytes.streamOffset();
    return new Region(
        base + start, base + end, new Content.Records(stride), "by their look", member);
  }
}
