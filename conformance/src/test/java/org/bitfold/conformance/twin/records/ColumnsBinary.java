package org.bitfold.conformance.twin.records;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;
import static org.bitfold.conformance.twin.records.RecordsTerms.u8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.bitfold.conformance.twin.Cursor;

/** The settings of a list with tag 79, which prints numbers as bytes. */
record ColumnsBinary(int manner, int w) {
  static ColumnsBinary read(Cursor in) {
    return new ColumnsBinary(u8(in, 0, 2, "a manner"), u8(in, 0, 8, "a least width"));
  }

  String print(long number) {
    return switch (manner) {
      case 0 -> bytes(number, width(BigInteger.valueOf(number)));
      case 1 -> groups(number);
      default -> integerOrDouble(number);
    };
  }

  /** The width of manner 0, which is 8 for any integer that no lesser width holds. */
  private int width(BigInteger integer) {
    int bits = integer.signum() == 0 ? 0 : integer.bitLength() + 1;
    return IntStream.of(0, 1, 2, 3, 4, 6)
        .filter(width -> width >= w && 8 * width >= bits)
        .findFirst()
        .orElse(8);
  }

  private String integerOrDouble(long bits) {
    double value = Double.longBitsToDouble(bits);
    boolean minusZero = bits == Long.MIN_VALUE;
    if (Double.isFinite(value) && value == Math.rint(value) && !minusZero) {
      BigInteger integer = new BigDecimal(value).toBigIntegerExact();
      if (width(integer) < 8) {
        return bytes(integer.longValueExact(), width(integer));
      }
    }
    return bytes(bits, 8);
  }

  private static String bytes(long number, int width) {
    StringBuilder text = new StringBuilder();
    for (int i = width - 1; i >= 0; i--) {
      text.append((char) ((number >> (8 * i)) & 255));
    }
    return text.toString();
  }

  private static String groups(long number) {
    StringBuilder text = new StringBuilder().append((char) (number & 127));
    for (long rest = number >>> 7; rest != 0; rest >>>= 7) {
      text.insert(0, (char) (128 + (rest & 127)));
    }
    rejectIf(text.length() > 8, "a number needs over 8 groups");
    return text.toString();
  }
}
