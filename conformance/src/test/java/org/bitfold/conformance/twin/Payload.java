package org.bitfold.conformance.twin;

import java.util.Arrays;
import java.util.Random;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.bwt.BlockSortingPayloads;
import org.bitfold.conformance.twin.numbers.RandomColumns;

/** A payload with the length that it restores, and ways to make up ones that no encoder writes. */
public final class Payload {
  private static final int[] ADDRESSES = {0, 4096, Integer.MIN_VALUE};
  private static final int[] KINDS = {0, 1, 2, 0x05, 0x0D, 0x8B, 0xE8, 0xE9, 0xFF};
  private static final int[] CODE_BYTES = {0, 0, 0xFF, 0xFF, 5, 0x0D, 0x8B, 0xE8, 0x90, 0x94, 0x97};

  public final byte[] bytes;
  public final int n;

  public Payload(byte[] bytes, int n) {
    this.bytes = bytes;
    this.n = n;
  }

  static Payload valid(String codec, Random random) {
    return switch (codec) {
      case "numbers" -> tables(random);
      case "x86", "arm64" -> stretches(random);
      case "burrows-wheeler" -> BlockSortingPayloads.sortedSuffixes(random);
      case "move-to-front" -> BlockSortingPayloads.ranks(random);
      case "run-length" -> BlockSortingPayloads.splitRuns(random);
      default -> throw new UnsupportedOperationException("no payloads for " + codec);
    };
  }

  public Payload damaged(Random random) {
    byte[] copy = bytes.clone();
    // Both ends get more than their share: tables start with their heads, and stretches come last.
    int fromEdge = random.nextInt(1 + random.nextInt(copy.length));
    int at = random.nextBoolean() ? fromEdge : copy.length - 1 - fromEdge;
    int length = n;
    switch (random.nextInt(8)) {
      case 0 -> copy = Arrays.copyOf(copy, at);
      case 1 -> length = Math.max(0, n + random.nextInt(-4, 5));
      case 2 -> Arrays.fill(copy, at, Math.min(copy.length, at + random.nextInt(12)), (byte) -1);
      case 3 -> copy[at] = (byte) random.nextInt(10);
      case 4, 5 -> copy[at] = (byte) (copy[at] + (random.nextBoolean() ? 1 : -1));
      default -> copy[at] = (byte) (copy[at] ^ (1 << random.nextInt(8)));
    }
    return new Payload(copy, length);
  }

  private static Payload stretches(Random random) {
    int n = random.nextInt(1, 200);
    Pen out = new Pen();
    for (int i = 0; i < n; i++) {
      out.u8(pick(random, CODE_BYTES));
    }
    int left = n;
    while (left > 0 && random.nextInt(5) > 0) {
      int gap = random.nextInt(Math.min(left, 6));
      int length = random.nextBoolean() ? left - gap : 1 + random.nextInt(left - gap);
      // Just under a round address, so that the stretch crosses it.
      int address = pick(random, ADDRESSES) - random.nextInt(length);
      out.varint(gap).varint(length).bits(random.nextBoolean() ? address : random.nextInt(), 32);
      int kinds = random.nextInt(20) == 0 ? 256 : random.nextInt(1, 12);
      out.varint(random.nextInt(1, 33)).varint(kinds);
      for (int i = 0; i < kinds; i++) {
        out.u8(pick(random, KINDS));
      }
      left -= gap + length;
    }
    return new Payload(out.toByteArray(), n);
  }

  private static Payload tables(Random random) {
    Pen out = new Pen();
    int n = 0;
    do {
      n += plain(random, out, random.nextInt(4)) + table(random, out);
    } while (random.nextInt(4) == 0);
    if (random.nextBoolean()) {
      n += plain(random, out, random.nextInt(1, 4));
    }
    return new Payload(out.toByteArray(), n);
  }

  private static int plain(Random random, Pen out, int m) {
    out.varint(m).prefix(Content.NOISE.generate(random, m));
    return m;
  }

  private static int table(Random random, Pen out) {
    int records = 1 + random.nextInt(1 << random.nextInt(7));
    int[] forms = random.ints(random.nextInt(1, 4), 0, 16).toArray();
    out.varint(records).varint(forms.length);
    Arrays.stream(forms).forEach(out::u8);
    int start = 0;
    for (int form : forms) {
      int size = (form & 7) + 1;
      out.varint(start >= size && random.nextBoolean() ? random.nextInt(size, start + 1) : 0);
      new RandomColumns(random, records, out).column(records, random.nextInt(5));
      start += size;
    }
    return records * start;
  }

  private static int pick(Random random, int[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
