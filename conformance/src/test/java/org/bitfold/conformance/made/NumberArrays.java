package org.bitfold.conformance.made;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Random;
import java.util.function.IntToLongFunction;

/** NumPy files of many kinds, each of which invites other steps of {@code numbers}. */
public enum NumberArrays {
  CONSTANT("<i4"),
  SMALL_NOISE(">i2"),
  MULTIPLES("<i4"),
  TIMES("<i8"),
  MOSTLY_ZERO("<i4"),
  FLAGS("|u1"),
  FEW_VALUES(">i8"),
  PRICES("<f8"),
  TENTHS(">f4"),
  WEIGHTS("<f4"),
  DOUBLE_WEIGHTS("<f8"),
  WAVE("<i4"),
  /** Two fields to a record, of which the second stays near the first. */
  RANGES("<i4");

  private final String type;

  NumberArrays(String type) {
    this.type = type;
  }

  public byte[] generate(Random random, int count) {
    String shape = this == RANGES ? count / 2 + ", 2" : count + ",";
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + ")}\n";
    Pen file = new Pen().u8(0x93).bytes("NUMPY".getBytes(US_ASCII)).u8(1).u8(0);
    file.bits(header.length(), 16).bytes(header.getBytes(US_ASCII));
    int bits = 8 * Integer.parseInt(type.substring(2));
    IntToLongFunction values = values(random, random.longs(count).toArray());
    for (int i = 0; i < count; i++) {
      long value = values.applyAsLong(i);
      file.bits(type.startsWith(">") ? Long.reverseBytes(value) >>> (64 - bits) : value, bits);
    }
    return file.toByteArray();
  }

  private IntToLongFunction values(Random random, long[] noise) {
    return switch (this) {
      case CONSTANT -> i -> -1729;
      case SMALL_NOISE -> i -> (long) (300 * random.nextGaussian());
      case MULTIPLES -> i -> 7 + (1000L * random.nextInt(5000));
      case TIMES -> i -> 1_700_000_000_000L + (60_000L * i) + random.nextInt(3);
      case MOSTLY_ZERO -> i -> random.nextInt(50) == 0 ? noise[i] : 0;
      case FLAGS -> i -> random.nextInt(5) == 0 ? 1 : 0;
      case FEW_VALUES -> i -> noise[random.nextInt(20)];
      case PRICES -> i -> Double.doubleToLongBits(random.nextInt(100_000) / 100.0);
      case TENTHS -> i -> Float.floatToIntBits((random.nextInt(20_000) - 10_000) / 10f);
      case WEIGHTS -> i -> Float.floatToIntBits((float) random.nextGaussian());
      case DOUBLE_WEIGHTS -> i -> Double.doubleToLongBits(i % 97 == 0 ? 0 : random.nextGaussian());
      case WAVE -> i -> (long) (1e6 * StrictMath.sin(0.7 * i)) + random.nextInt(4);
      case RANGES -> i -> (noise[i / 2] >> 36) + (i % 2 == 0 ? 0 : random.nextInt(10));
    };
  }
}
