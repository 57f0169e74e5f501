package org.bitfold.conformance.auto;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.Settings;
import org.bitfold.conformance.made.RecordFiles;
import org.bitfold.conformance.made.Samples;
import org.bitfold.conformance.made.Tar;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code auto} makes of tables, JSON and logs, as people save them. */
class RowsTest {
  private static final Settings LZ77 = Settings.defaults().withCodec("lz77");
  private static final List<List<String>> ORDERS = RecordFiles.orders(new Random(1), 4000);
  private static final String CLEAN = table(",", cell -> cell);

  private static String table(String separator, UnaryOperator<String> cell) {
    return ORDERS.stream()
        .map(row -> row.stream().map(cell).collect(Collectors.joining(separator, "", "\n")))
        .collect(Collectors.joining());
  }

  private static Arguments saved(String name, String text) {
    return Arguments.of(name, text.getBytes(UTF_8));
  }

  static Stream<Arguments> savedTables() {
    String quoted = table(",", cell -> '"' + cell + '"');
    String broken =
        table(
            ",",
            cell -> cell.matches("\\D+ \\D+") ? '"' + cell.replace(" ", ",\n\"\"") + '"' : cell);
    Random random = new Random(2);
    String ragged =
        CLEAN
            .lines()
            .map(
                line ->
                    switch (random.nextInt(100)) {
                      case 0 -> line + "\n";
                      case 1 -> line + ",late";
                      case 2 -> line.substring(0, line.lastIndexOf(','));
                      default -> line;
                    })
            .collect(Collectors.joining("\n"));
    return Stream.of(
        saved("a byte order mark", "\ufeff" + CLEAN),
        saved("CRLF", CLEAN.replace("\n", "\r\n")),
        saved("CR", CLEAN.replace('\n', '\r')),
        Arguments.of("UTF-16BE", CLEAN.getBytes(UTF_16)),
        Arguments.of("UTF-16LE", ("\ufeff" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        saved("semicolons and decimal commas", table(";", cell -> cell.replace('.', ','))),
        saved(
            "commas and quoted decimal commas",
            table(",", cell -> cell.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""))),
        saved(
            "thousands in groups",
            table(",", cell -> cell.replaceAll("^([1-9])(\\d{3})$", "\"$1,$2\""))),
        saved("tabs", table("\t", cell -> cell)),
        saved("bars", table("|", cell -> cell)),
        saved("a space after each comma", table(", ", cell -> cell)),
        saved("every cell quoted", quoted),
        saved("breaks, commas and quotes in cells", broken),
        saved("a title and a total", "Orders, by time\n\n" + CLEAN + "\nTotal,,,,,81234.50\n"),
        saved("empty and ragged rows", ragged),
        saved("cut within records", CLEAN.substring(333, CLEAN.length() - 11)),
        saved(
            "cut within quoted cells",
            broken.substring(broken.indexOf(",\n\"\""), broken.lastIndexOf(",\n\"\""))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedTables")
  void aTableAsItWasSavedIsWithinATenthOfTheCleanOne(String name, byte[] saved) throws IOException {
    Packed packed = Packed.of(saved);

    assertThat(packed.codecs()).containsExactly("columns");
    assertThat(packed.size()).isLessThan(1.1 * Packed.of(CLEAN.getBytes(UTF_8)).size());
  }

  @ParameterizedTest
  @EnumSource
  void eachShapeIsWellBelowLz77WhereverItsBlockStarts(RecordFiles shape) throws IOException {
    byte[] text = shape.generate(new Random(3), 2500);
    Packed whole = Packed.of(text);

    assertThat(whole.codecs()).containsExactly("columns");
    assertThat(whole.size()).isLessThan(0.6 * Packed.of(text, LZ77).size());
    for (int cut = 500; cut < 640; cut += 23) {
      assertThat(Packed.of(Arrays.copyOfRange(text, cut, text.length - cut)).size())
          .as("cut at %d", cut)
          .isLessThan(1.1 * whole.size());
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @EnumSource(names = {"CSV", "SQL", "JSON_ON_ONE_LINE", "INDENTED_JSON", "LOG_WITH_STACK_TRACES"})
  void aFileOfManyBlocksIsWithinATenthOfOneBlock(RecordFiles shape) throws IOException {
    byte[] text = shape.generate(new Random(4), 16_000);

    Packed blocks = Packed.of(text, Settings.defaults().withBlockSize(text.length / 4 + 1));

    assertThat(blocks.codecs()).containsExactly("columns");
    assertThat(blocks.size()).isLessThan(1.1 * Packed.of(text).size());
  }

  @Test
  void levelsOneAndTwoUseMatchesAndTheLastTwoModelTheColumns() throws IOException {
    byte[] text = RecordFiles.LOG.generate(new Random(5), 3000);
    List<Packed> levels = new ArrayList<>();
    for (int level = 1; level <= 9; level++) {
      levels.add(Packed.of(text, Settings.defaults().withLevel(level)));
    }

    assertThat(levels.subList(0, 2)).allMatch(packed -> packed.codecs().equals(List.of("lz77")));
    assertThat(levels.subList(2, 9)).allMatch(packed -> packed.codecs().equals(List.of("columns")));
    assertThat(levels.get(7).size()).isLessThan(0.98 * levels.get(6).size());
  }

  @Test
  void eachMemberOfAnArchiveGetsItsOwnFrontEnd() throws IOException {
    Random random = new Random(6);
    Tar tar = new Tar().add("photo.ppm", Samples.photograph(random, 200));
    double apart = Packed.of(tar.toByteArray()).size();
    for (RecordFiles shape : List.of(RecordFiles.CSV, RecordFiles.JSON_LINES, RecordFiles.LOG)) {
      byte[] member = shape.generate(random, 2000);
      tar.add(shape.name(), member);
      apart += Packed.of(member).size();
    }

    Packed packed = Packed.of(tar.toByteArray());

    assertThat(packed.size()).isLessThan(1.03 * apart);
    assertThat(String.join("\n", packed.notes))
        .contains(
            "CSV: text, a table of 8 columns",
            "JSON_LINES: text, JSON",
            "LOG: text, lines of a log");
  }

  @Test
  void manySmallTablesInAnArchiveShareTheirColumns() throws IOException {
    Tar tar = new Tar();
    for (int day = 0; day < 40; day++) {
      tar.add("day" + day, RecordFiles.CSV.generate(new Random(day), 150));
    }

    assertThat(Packed.of(tar.toByteArray()).size())
        .isLessThan(0.6 * Packed.of(tar.toByteArray(), LZ77).size());
  }

  @Test
  void matchesAreKeptWhereWholeRowsRepeat() throws IOException {
    Random random = new Random(7);
    List<String> answers =
        Stream.generate(
                () ->
                    random
                        .ints(60, 0, 9)
                        .mapToObj(digit -> "" + digit)
                        .collect(Collectors.joining(",", "", "\n")))
            .limit(200)
            .toList();
    byte[] text =
        IntStream.range(0, 5000)
            .mapToObj(row -> answers.get(random.nextInt(200)))
            .collect(Collectors.joining())
            .getBytes(UTF_8);

    assertThat(Packed.of(text).size()).isLessThanOrEqualTo(Packed.of(text, LZ77).size());
  }
}
