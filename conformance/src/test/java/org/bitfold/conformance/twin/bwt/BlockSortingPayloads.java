package org.bitfold.conformance.twin.bwt;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.Payload;

/** Makes up valid payloads for the three steps of block sorting, without the product's encoders. */
public final class BlockSortingPayloads {
  /** Few, so that they repeat, and from both ends of the signed and the unsigned order. */
  private static final int[] VALUES = {0, 0x7F, 0x80, 0xFF};

  private BlockSortingPayloads() {}

  /** A {@code burrows-wheeler} payload that is short enough to have one starting row. */
  public static Payload sortedSuffixes(Random random) {
    int n = random.nextInt(1, 300);
    int distinct = random.nextInt(1, VALUES.length + 1);
    int[] content = random.ints(n, 0, distinct).map(i -> VALUES[i]).toArray();
    Integer[] startOfRow = IntStream.rangeClosed(0, n).boxed().toArray(Integer[]::new);
    Arrays.sort(startOfRow, (a, b) -> Arrays.compare(content, a, n, content, b, n));
    Pen out = new Pen();
    for (int start : startOfRow) {
      if (start > 0) {
        out.u8(content[start - 1]);
      }
    }
    return new Payload(out.varint(Arrays.asList(startOfRow).indexOf(0)).toByteArray(), n);
  }

  /** A {@code move-to-front} payload, with small and large ranks. */
  public static Payload ranks(Random random) {
    int n = random.nextInt(1, 600);
    Pen out = new Pen();
    for (int i = 0; i < n; i++) {
      out.u8(random.nextInt(1 << random.nextInt(9)));
    }
    return new Payload(out.toByteArray(), n);
  }

  /** A {@code run-length} payload, in which a count is often followed by the same byte again. */
  public static Payload splitRuns(Random random) {
    Pen out = new Pen();
    int n = 0;
    int index = random.nextInt(VALUES.length);
    for (int runs = random.nextInt(1, 30); runs > 0; runs--) {
      int written = Math.min(4, random.nextInt(1, 7));
      for (int i = 0; i < written; i++) {
        out.u8(VALUES[index]);
      }
      n += written;
      boolean counted = written == 4;
      if (counted) {
        // A count that equals the byte must not be taken for a part of the next run.
        int copies = random.nextBoolean() ? VALUES[index] : random.nextInt(1 << random.nextInt(11));
        out.varint(copies);
        n += copies;
      }
      boolean sameAgain = counted && random.nextBoolean();
      if (!sameAgain) {
        index = (index + random.nextInt(1, VALUES.length)) % VALUES.length;
      }
    }
    return new Payload(out.toByteArray(), n);
  }
}
