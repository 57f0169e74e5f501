package org.bitfold.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.records.RoundTrip.COLUMNS;
import static org.bitfold.records.RoundTrip.RECORDS;
import static org.bitfold.records.RoundTrip.encoder;
import static org.bitfold.records.RoundTrip.format;
import static org.bitfold.records.RoundTrip.joined;
import static org.bitfold.records.RoundTrip.size;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExportsTest {
  private static final int MILLION = 1_000_000;

  /** Returns rows of about 45 bits each. */
  static List<List<String>> sales(int rows) {
    Random random = new Random(1);
    List<String> towns = List.of("Oban", "Ayr", "Wick", "Inverness");
    List<List<String>> table = new ArrayList<>();
    for (int row = 0, total = 0; row < rows; row++) {
      total += random.nextInt(256);
      table.add(
          List.of(
              "" + (7000 + row),
              towns.get(random.nextInt(4)),
              format("%.2f", 1 + random.nextInt(4096) / 100.0),
              "" + total,
              format("%.1f", random.nextInt(2048) / 10.0 - 90),
              "" + (2 + random.nextInt(4096))));
    }
    return table;
  }

  private static int sizeAsCsv(List<List<String>> table) throws IOException {
    return size(joined(table.size(), row -> String.join(",", table.get(row)) + "\n"));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"METRICS", "MATRIX", "LISTS_IN_XML"})
  void anExportTakesLittleMoreThanItsTable(Export export) throws IOException {
    List<List<String>> table = sales(4000);
    byte[] bytes = export.write(table, new Random(2), 0);
    double bound = (export == Export.SQLITE ? 1.3 : 1.1) * sizeAsCsv(table);

    assertThat(size(bytes)).isLessThan((int) bound);
    int cut = export == Export.SQLITE ? 3 * 512 : 333;
    assertThat(size(Arrays.copyOfRange(bytes, cut, bytes.length - 77)))
        .as("cut")
        .isLessThan((int) (1.05 * bound));
  }

  @ParameterizedTest
  @EnumSource
  void oddValuesAndCutsAnywhereComeBackAsTheyWere(Export export) throws IOException {
    List<Encoder> columns =
        List.of(encoder(COLUMNS, 3), encoder(COLUMNS, 3), encoder(COLUMNS, 5), encoder(COLUMNS, 8));
    Encoder records = encoder(RECORDS, 3);
    int cases = Boolean.getBoolean("bitfold.sweeps") ? 40 : 8;
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(1000L * seed + export.name().hashCode());
      double oddShare = new double[] {0, 0.002, 0.02, 0.2}[random.nextInt(4)];
      int rows = 20 + random.nextInt(seed % 4 == 0 ? 3000 : 300);
      byte[] bytes = export.write(OddTexts.table(random, rows, oddShare), random, oddShare);
      int from = export == Export.SQLITE ? 512 * random.nextInt(2) : random.nextInt(60);
      bytes = Arrays.copyOfRange(bytes, from, bytes.length - random.nextInt(60));

      size(COLUMNS, columns.get(seed % columns.size()), bytes);
      size(RECORDS, records, bytes);
    }
  }

  @Test
  void theBytesDoNotDependOnTheBlocksThatAnEncoderHasSeen() throws IOException {
    Encoder used = encoder(COLUMNS, 3);
    for (Export export : Export.values()) {
      byte[] bytes = export.write(sales(1500), new Random(2), 0);
      // An encoder keeps its memory only for blocks of one length.
      for (int from = 0; from < 2048; from += 512) {
        Source block = Source.of(bytes, from, 30_000);

        assertThat(payload(used, block))
            .as("%s from %d", export, from)
            .isEqualTo(payload(encoder(COLUMNS, 3), block));
      }
    }
  }

  private static byte[] payload(Encoder encoder, Source block) throws IOException {
    Sink payload = Sink.growing();
    encoder.encode(block.atStreamOffset(0), payload);
    return payload.toByteArray();
  }

  @Test
  void theValueOfAMetricIsPredictedByItsSeries() throws IOException {
    Random random = new Random(3);
    long[] counters = random.longs(200, 0, 1L << 40).toArray();

    String scrapes =
        joined(
            200 * 100,
            line -> {
              counters[line % 200] += random.nextInt(256);
              return "disk_reads_total{device=\"sd"
                  + line % 200
                  + "\"} "
                  + counters[line % 200]
                  + "\n";
            });

    assertThat(size(scrapes)).isBetween(20_000, 24_000);
  }

  @Test
  void countersAndFractionsCanShareTheColumnOfValues() throws IOException {
    Random random = new Random(3);
    long[] counters = random.longs(200, 0, 1L << 30).toArray();

    String scrapes =
        joined(
            200 * 100,
            line -> {
              long counter = counters[line % 200] += random.nextInt(256);
              return "disk_time{device=\"sd"
                  + line % 200
                  + "\"} "
                  + (line % 2 == 0 ? "" + counter : format("0.%011d1", counter))
                  + "\n";
            });

    assertThat(size(scrapes)).isLessThan(30_000);
  }

  @Test
  void aWideTableOfLikeCellsCostsWhatItsExceptionsDo() throws IOException {
    Random random = new Random(4);

    // 2,000 cells differ, each at a distance of about 8 bits from the last.
    String table =
        joined(
            200_000,
            cell ->
                (random.nextInt(100) == 0 ? "0/1" : "0/0") + (cell % 2000 == 1999 ? "\n" : "\t"));

    assertThat(size(table)).isLessThan(3500);
  }

  @Test
  void theNumbersOfALongListArePredictedByTheirNeighbours() throws IOException {
    Random random = new Random(5);
    int[] place = {4_000_000, 51_000_000};

    String outlines =
        joined(
            20_000,
            i -> {
              place[i % 2] += random.nextInt(256) - 128;
              return format("%.6f", place[i % 2] / 1e6)
                  + (i % 100 == 99 ? "</posList>\n<posList>" : " ");
            });

    assertThat(size("<?xml version='1.0'?><posList>" + outlines)).isBetween(20_000, 22_000);
  }

  @Test
  void randomSignsAndDigitsAreNotTakenForALog() throws IOException {
    Random random = new Random(6);

    // Each read has 300 bases of 2 bits, and as many qualities of 5 bits.
    String reads =
        joined(
            500,
            read ->
                "@"
                    + read
                    + "\n"
                    + joined(300, i -> "" + "ACGT".charAt(random.nextInt(4)))
                    + "\n+\n"
                    + joined(300, i -> "" + (char) ('!' + random.nextInt(32)))
                    + "\n");

    assertThat(size(reads)).isLessThan((int) (1.1 * 500 * 300 * 7 / 8));
  }

  static Stream<Arguments> hostileTexts() {
    String xml = "<?xml version='1.0'?>";
    String nested = "{\"id\":7}";
    for (int depth = 0; depth < 7; depth++) {
      nested = "{\"n\":#,\"in\":\"" + nested.replace("\\", "\\\\").replace("\"", "\\\"") + "\"}";
    }
    String sevenDeep = nested;
    return Stream.of(
        Arguments.of("deep elements", xml + "<a><b>1".repeat(MILLION / 4)),
        Arguments.of("closing tags", xml + "</a>x".repeat(MILLION / 2)),
        Arguments.of(
            "distinct elements", xml + joined(MILLION / 4, i -> "<e" + i + " a" + i + "='1'/>")),
        Arguments.of("open comments", xml + "<!-- > ".repeat(MILLION / 2)),
        Arguments.of("open sections", xml + "<![CDATA[]>".repeat(MILLION / 4)),
        Arguments.of("open tags", xml + "<".repeat(2 * MILLION)),
        Arguments.of("open attributes", xml + "<a b=\"".repeat(MILLION / 2)),
        Arguments.of("one long tag", xml + "<a" + " b='1'".repeat(MILLION / 2)),
        Arguments.of("spaces in a tag", xml + ("<a" + " ".repeat(MILLION / 2) + "b").repeat(4)),
        Arguments.of(
            "entities that would expand",
            xml
                + "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'><!ENTITY f '&e;&f;&f;'>]>"
                + "<a>&f;</a>".repeat(MILLION / 4)),
        Arguments.of(
            "strings in strings", joined(3000, row -> sevenDeep.replace("#", "" + row) + "\n")),
        Arguments.of(
            "backslashes",
            joined(2000, row -> "{\"a\":\"{\\\"b\\\":" + row + "\\".repeat(1000) + "\"}\n")),
        Arguments.of(
            "brackets in strings",
            joined(2000, row -> "{\"a\":\"[" + row + ",[".repeat(500) + "\"}\n")),
        Arguments.of(
            "wide lines of one length",
            joined(400, row -> format("%5d ", row).repeat(1000) + "\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hostileTexts")
  void textPastEveryBoundStillShrinksAndComesBack(String name, String text) throws IOException {
    assertThat(size(text)).isLessThan(text.length() / 3);
  }
}
