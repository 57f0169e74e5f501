package org.bitfold.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.records.RoundTrip.COLUMNS;
import static org.bitfold.records.RoundTrip.RECORDS;
import static org.bitfold.records.RoundTrip.encoder;
import static org.bitfold.records.RoundTrip.joined;
import static org.bitfold.records.RoundTrip.size;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
  private static final int MILLION = 1_000_000;

  @ParameterizedTest
  @CsvSource({"3, 600", "5, 100", "9, 60"})
  void oddValuesAndCutsAnywhereComeBackAsTheyWere(int level, int cases) throws IOException {
    Encoder columns = encoder(COLUMNS, level);
    Encoder records = encoder(RECORDS, level);
    for (int seed = 0; seed < (Boolean.getBoolean("bitfold.sweeps") ? cases : cases / 4); seed++) {
      Random random = new Random(1000L * level + seed);
      double oddShare = new double[] {0, 0.005, 0.05, 0.3}[random.nextInt(4)];
      byte[] text =
          OddTexts.generate(random, seed % OddTexts.SYNTAXES, 5 + random.nextInt(400), oddShare);
      text = Arrays.copyOfRange(text, random.nextInt(20), text.length - random.nextInt(20));
      if (seed % 7 == 0) {
        byte[] wide = ("\u20ac\ud83d\ude00" + new String(text, ISO_8859_1)).getBytes(UTF_16BE);
        text = Arrays.copyOfRange(wide, seed % 2, wide.length);
      }
      size(COLUMNS, columns, text);
      size(RECORDS, records, text);
    }
  }

  /** Each table has 5,000 rows, and a first column of one random byte's worth, 0 to 255. */
  static Stream<Arguments> columnsThatAddNothing() {
    return Stream.of(
        column("a counter", (row, random) -> "" + (70_000 + 3 * row)),
        column("a multiple", (row, random) -> "" + (random * 25 + 1000)),
        column("the same in other units", (row, random) -> random / 10 + "." + random % 10 + "kg"),
        column(
            "a clock",
            (row, random) -> "%02d:%02d:%02d".formatted(row / 3600, row / 60 % 60, row % 60)),
        column("a cycle of names", (row, random) -> "name-" + (char) ('a' + row * row % 23)),
        column("hex", (row, random) -> "%08x".formatted(0xabcdef00L + random)));
  }

  private interface Cell {
    String of(int row, int random);
  }

  private static Arguments column(String name, Cell cell) {
    return Arguments.of(name, cell);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("columnsThatAddNothing")
  void aColumnThatFollowsFromOthersCostsNextToNothing(String name, Cell cell) throws IOException {
    int[] randoms = new Random(1).ints(5000, 0, 256).toArray();

    String table = joined(5000, row -> randoms[row] + "," + cell.of(row, randoms[row]) + "\n");

    assertThat(size(table)).isBetween(5000, 5300);
  }

  @Test
  void aValueThatAKeyDecidesIsCodedOnceForEachKey() throws IOException {
    Random random = new Random(2);
    int[] prices = random.ints(256, 0, 1 << 24).toArray();
    int[] keys = random.ints(20_000, 0, 256).toArray();

    String table = joined(20_000, row -> "item " + keys[row] + "," + prices[keys[row]] + "\n");

    assertThat(size(table)).isBetween(20_000 + 3 * 256, 20_000 + 8 * 256);
  }

  @Test
  void anIdentifierWithinALinkIsCodedOnce() throws IOException {
    Random random = new Random(3);

    String lines =
        joined(
            2000,
            row -> {
              String id = HexFormat.of().toHexDigits(random.nextLong());
              return "{\"link\":\"/item/" + id + "/view\",\"id\":\"" + id + "\"}\n";
            });

    assertThat(size(lines)).isBetween(8 * 2000, 8 * 2000 + 400);
  }

  @Test
  void floatsPrintedWithTooManyDigitsCostWhatTheirShortFormDoes() throws IOException {
    int[] cents = new Random(4).ints(4000, 100_000, 100_000 + (1 << 16)).toArray();

    String table =
        joined(
            4000,
            row -> row + "," + String.format(Locale.ROOT, "%.6f\n", (double) (cents[row] / 100f)));

    assertThat(size(table)).isBetween(2 * 4000, 2 * 4000 + 200);
  }

  @Test
  void theBytesDoNotDependOnTheLongerBlocksThatAnEncoderHasSeen() throws IOException {
    Random random = new Random(5);
    // So many numbers within so few bytes that the encoder's room decides how they are coded.
    byte[] crowded =
        joined(9000, row -> row + "," + joined(8, i -> random.nextInt(50) + "/") + "\n")
            .getBytes(UTF_8);
    Encoder used = encoder(COLUMNS, 3);
    size(COLUMNS, used, joined(300_000, row -> row + ",a,b\n").getBytes(UTF_8));

    assertThat(size(COLUMNS, used, crowded)).isEqualTo(size(crowded));
  }

  static Stream<Arguments> hostileTexts() {
    String lines = joined(3000, row -> "{\"a\":" + row + ",\"b\":\"x\"}\n");
    String rows = joined(3000, row -> row + ",b,c,d,e\n");
    return Stream.of(
        Arguments.of("deep arrays", "[1,".repeat(MILLION) + "]".repeat(MILLION / 4)),
        Arguments.of("deep objects", "{\"a\":".repeat(MILLION)),
        Arguments.of("closing brackets", "\"a\":1}]}]".repeat(MILLION / 4)),
        Arguments.of(
            "distinct keys",
            "{" + joined(MILLION, key -> "\"" + Integer.toString(key, 36) + "\":1,")),
        Arguments.of(
            "distinct templates",
            joined(MILLION / 4, line -> "12:00:00 " + letters(line) + " 1\n")),
        Arguments.of(
            "one long string", lines + "{\"a\":\"" + "x".repeat(MILLION / 20) + "\"}\n" + lines),
        Arguments.of("escaped quotes", "{\"a\":\"\\\"".repeat(MILLION / 4)),
        Arguments.of("one long field", "a,b,c,d,e\n1,2,3,4,\"" + "7".repeat(2 * MILLION)),
        Arguments.of("open quotes", rows.replace("b", "\"b").repeat(20)),
        Arguments.of("one long row", rows.repeat(4) + ",".repeat(MILLION / 10) + rows.repeat(4)),
        Arguments.of("empty cells", ",,,,,,,\n".repeat(MILLION / 4)),
        Arguments.of("open strings", "INSERT INTO t VALUES " + "(1,'\\',2),".repeat(MILLION / 4)),
        Arguments.of(
            "one long line",
            joined(40_000, line -> "12:00:00 \\\" 1 2 3" + (line % 400 == 0 ? "\n" : " "))));
  }

  private static String letters(int number) {
    return Integer.toString(number, 26)
        .chars()
        .mapToObj(digit -> "" + (char) ('A' + Character.digit(digit, 26)))
        .collect(Collectors.joining());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hostileTexts")
  void textPastEveryBoundStillShrinksAndComesBack(String name, String text) throws IOException {
    assertThat(size(text)).isLessThan(text.length() / 3);
  }

  /** The blocks have 100 bytes, so a payload may ask for 1,056 cells and text bytes. */
  @ParameterizedTest
  @CsvSource({
    "03, encoding",
    "00 21040000 00000000, number of cells is 1057",
    "00 ffffffff 00000000, number of cells is -1",
    "00 00000000 21040000, room is 1057",
    "00 20040000 00000000 01 65, length is 101",
    "00 20040000 10000000 01 64 11, pool's size is 17",
    "00 20040000 00000000 01 64 00 ffffffff07, has 2147483647 values",
    "00 20040000 00000000 01 64 00 01 ffffffff07, has 2147483647 values",
    "00 20040000 00000000 01 64 00 01 01 00 43 02, number of entries is 2",
    "00 20040000 00000000 01 64 00 65 01 00 40 00 00 00 03, has 101 modelled values",
    "00 20040000 00000000 01 64 00 01 01 00 49 01, distance to a kept list"
  })
  void aCountIsCheckedBeforeAnythingIsAllocatedForIt(String hex, String cause) {
    Source payload = Source.of(HexFormat.of().parseHex(hex.replace(" ", "")));

    assertThatThrownBy(() -> RECORDS.decoder().decode(payload, Sink.into(new byte[100], 0, 100)))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void eitherSideHoldsAtMostEightTimesTheDefaultBlock(int level) {
    int block = 4 << 20;

    assertThat(COLUMNS.encoderMemory(Options.of(COLUMNS, Map.of(), level), block))
        .isLessThanOrEqualTo(8L * block);
    assertThat(COLUMNS.decoderMemory(block)).isLessThanOrEqualTo(8L * block);
  }
}
