package org.bitfold.conformance.twin.records;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.bitfold.conformance.made.Pen;

/** A random frame while it is written: its lists, its pool, and the choices that favour edges. */
final class RecordsDraft {
  private static final long[] EXTREMES = {
    Long.MIN_VALUE, Long.MIN_VALUE + 1, Long.MAX_VALUE, 1L << 31, 1L << 32, -1, (1L << 53) + 1
  };

  record Kept(int number, int count, boolean texts) {}

  final RecordsDialect dialect;
  final Random random;
  final ColumnsDraft parts;
  final Pen out = new Pen();
  final Pen pool = new Pen();

  private final boolean careless;
  private final List<Kept> kept = new ArrayList<>();
  private int lists;

  /** A careless draft now and then misses a rule by one. */
  RecordsDraft(RecordsDialect dialect, Random random, boolean careless) {
    this.dialect = dialect;
    this.random = random;
    this.careless = careless;
    parts = new ColumnsDraft(this);
  }

  static Pen signed(Pen out, long value) {
    long rest = (value << 1) ^ (value >> 63);
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.bits(rest | 128, 8);
    }
    return out.bits(rest, 8);
  }

  /** Writes an lz77 payload of one chunk without matches. */
  static Pen lz77(Pen out, byte[] bytes) {
    return bytes.length == 0 ? out : out.varint(bytes.length).u8(0).u8(0).prefix(bytes).u8(0);
  }

  /** The fields that follow a frame's length. */
  Pen fields() {
    if (dialect == RecordsDialect.COLUMNS) {
      return parts.fields();
    }
    return lz77(new Pen().varint(pool.size()), pool.toByteArray()).bytes(out.toByteArray());
  }

  int lists() {
    return lists;
  }

  boolean slips() {
    return careless && random.nextInt(60) == 0;
  }

  /** A field's value, which is never negative. */
  int field(int min, int max) {
    if (slips()) {
      return min > 0 && random.nextBoolean() ? min - 1 : max + 1;
    }
    return switch (random.nextInt(5)) {
      case 0 -> min;
      case 1 -> max;
      default -> random.nextInt(min, max + 1);
    };
  }

  long anyNumber() {
    return switch (random.nextInt(6)) {
      case 0 -> EXTREMES[random.nextInt(EXTREMES.length)];
      case 1 -> random.nextLong() >> random.nextInt(64);
      case 2 ->
          RecordsTerms.powerOfTen(random.nextInt(19)) * random.nextInt(-3, 4) - random.nextInt(2);
      default -> random.nextInt(-2, 6);
    };
  }

  void signed(long value) {
    signed(out, value);
  }

  /** Writes a tag, and returns what {@link #close} needs once the contents are written. */
  Kept open(int tag, int c, boolean keep) {
    out.u8(keep ? tag + 128 : tag);
    return new Kept(lists++, c, tag >= 64);
  }

  /** Appends a list that is given in hexadecimal, and is made of so many lists. */
  void append(String hex, int count) {
    out.bytes(HexFormat.of().parseHex(hex.replace(" ", "")));
    lists += count;
  }

  void close(Kept list, boolean keep) {
    if (keep) {
      kept.add(list);
    }
  }

  List<Kept> kept(boolean texts) {
    return kept.stream().filter(list -> list.texts() == texts).toList();
  }

  void reference(Kept from, Kept to) {
    parts.noteReference(from.number(), to.number());
    out.varint(slips() ? random.nextInt(from.number() + 2) : from.number() - to.number());
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Adds bytes under 128 to the pool, so that any other byte can end a text. */
  void fillPool(int length) {
    random.ints(length, 0, 128).forEach(pool::u8);
  }
}
