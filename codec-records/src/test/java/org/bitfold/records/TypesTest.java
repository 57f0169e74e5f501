package org.bitfold.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.records.RoundTrip.format;
import static org.bitfold.records.RoundTrip.joined;
import static org.bitfold.records.RoundTrip.size;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Base64;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each column has 4,000 random values, and must cost little more than the bits that are in them.
 */
class TypesTest {
  private static final int ROWS = 4000;

  private interface Cell {
    String of(Random random);
  }

  /** Java's formatter pads a double with zeros where C goes on with its exact digits. */
  private static String exactly(String pattern, double value) {
    return format(pattern, new BigDecimal(value));
  }

  private static String shortest(double value) {
    for (int digits = 1; ; digits++) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
  }

  private static double cents(Random random) {
    return (1000 + random.nextInt(1 << 16)) / 100.0;
  }

  private static double nudged(double value, int units) {
    return Double.longBitsToDouble(Double.doubleToLongBits(value) + units);
  }

  private static byte[] bytes(Random random, int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private static Arguments column(String name, double bits, Cell cell) {
    return Arguments.of(name, bits, cell);
  }

  static Stream<Arguments> columns() {
    return Stream.of(
        column("shortest doubles", 52, random -> shortest(1 + random.nextDouble())),
        column(
            "%.17g",
            52,
            random ->
                new BigDecimal(1 + random.nextDouble())
                    .round(new MathContext(17))
                    .stripTrailingZeros()
                    .toString()),
        column("%.18e", 52, random -> exactly("%.18e", 1 + random.nextDouble())),
        column("%.15f", 52, random -> exactly("%.15f", 128 + 128 * random.nextDouble())),
        column("short decimals in %.18e", 16, random -> exactly("%.18e", cents(random))),
        column(
            "short decimals moved by a few units",
            19,
            random -> shortest(nudged(cents(random), random.nextInt(8) - 4))),
        column("short decimals that were floats", 16, random -> shortest((float) cents(random))),
        column(
            "floats moved by a few units",
            26,
            random ->
                shortest(nudged(1 + random.nextInt(1 << 23) / 0x1p23, random.nextInt(8) - 4))),
        column(
            "floats in %.9g",
            23,
            random ->
                new BigDecimal(1 + random.nextInt(1 << 23) / 0x1p23)
                    .round(new MathContext(9, RoundingMode.HALF_EVEN))
                    .stripTrailingZeros()
                    .toString()),
        column(
            "exponents",
            21,
            random ->
                format("%.4fE%+03d", 1 + random.nextInt(1 << 16) / 1e4, random.nextInt(32) - 20)),
        column("UUIDs", 122, random -> UUID.nameUUIDFromBytes(bytes(random, 16)).toString()),
        column(
            "base64",
            160,
            random -> '"' + Base64.getEncoder().encodeToString(bytes(random, 20)) + '"'),
        column(
            "base64 for URLs",
            160,
            random -> Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(random, 20))),
        column("padded numbers", 16, random -> format("%8d", random.nextInt(1 << 16))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("columns")
  void aColumnCostsWhatItsValuesHold(String name, double bits, Cell cell) throws IOException {
    Random random = new Random(1);

    String table = joined(ROWS, row -> row + ",a,b,c," + cell.of(random) + "\n");

    assertThat(8.0 * size(table) / ROWS).isBetween(bits - 0.5, bits + 1.2);
  }

  @ParameterizedTest
  @CsvSource({"NaN", "-0.0", "4.9e-324", "1.1000000000000001", "1e400", "1.50"})
  void aDoubleThatWouldPrintOtherwiseIsAnException(String odd) throws IOException {
    Random random = new Random(2);

    String table =
        joined(
            ROWS,
            row ->
                row
                    + ",a,b,c,"
                    + (row % 100 == 7 ? odd : shortest(1 + random.nextDouble()))
                    + "\n");

    assertThat(8.0 * size(table) / ROWS).isLessThan(53.5);
  }

  @Test
  void aDictionaryOfNumbersKeepsTheirOrder() throws IOException {
    Random random = new Random(3);
    int[] level = {0};

    // A third of the rows are empty. In the others the level moves by one of two steps.
    String table =
        joined(
            8 * ROWS,
            row -> {
              level[0] += random.nextBoolean() ? 1 : -1;
              return "a,b,c,d," + (row / 50 % 3 == 0 ? "NA" : "" + 7 * level[0]) + "\n";
            });

    assertThat(8.0 * size(table) / (8 * ROWS)).isLessThan(1.8);
  }
}
