package org.bitfold.conformance.twin.bwt;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.Arrays;
import org.bitfold.conformance.twin.Cursor;

/** The {@code burrows-wheeler} payload, and the parts of it that {@code bwt} shares. */
public final class BurrowsWheelerTwin {
  private BurrowsWheelerTwin() {}

  public static byte[] decode(Cursor in, int n) {
    if (n == 0) {
      return new byte[0];
    }
    int[] transform = new int[n];
    for (int i = 0; i < n; i++) {
      transform[i] = in.u8();
    }
    return invert(transform, startingRows(in, n));
  }

  static int[] startingRows(Cursor in, int n) {
    int[] rows = new int[Math.min(12, 1 + (n >> 15))];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = in.varint(1, n, "a row");
    }
    return rows;
  }

  /** Stricter than a reader need be, to hold the writer to a true transform and true rows. */
  static byte[] invert(int[] transform, int[] rows) {
    int n = transform.length;
    // The whole content has no byte before it: -1 sorts first, as the empty suffix does.
    int[] before = new int[n + 1];
    for (int row = 0; row <= n; row++) {
      before[row] = row == rows[0] ? -1 : transform[row < rows[0] ? row : row - 1];
    }
    // Suffixes sort by their first byte and then by the rest, so sorting the rows by the byte
    // before them gives, for each row, the row of its suffix less the first byte.
    long[] shorter = new long[n + 1];
    Arrays.setAll(shorter, row -> ((long) before[row] << 32) + row);
    Arrays.sort(shorter);

    byte[] out = new byte[n];
    int[] rowOfSuffix = new int[n];
    int row = rows[0];
    for (int at = 0; at < n; at++) {
      rejectIf(row == 0, "the transform is of no content");
      rowOfSuffix[at] = row;
      row = (int) shorter[row];
      out[at] = (byte) before[row];
    }
    for (int i = 0; i < rows.length; i++) {
      rejectIf(rows[i] != rowOfSuffix[i * (n / rows.length)], "a row is not its suffix's");
    }
    return out;
  }
}
