package org.bitfold.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.write.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsExplanationTest {
  private static byte[] text(String head, int rows, IntFunction<String> line) {
    return (head + IntStream.range(0, rows).mapToObj(line).collect(Collectors.joining()))
        .getBytes(UTF_8);
  }

  private static Map<String, List<String>> rowsByName(byte[] text) throws IOException {
    return rowsByName(explain(text, Map.of()));
  }

  private static Map<String, List<String>> rowsByName(List<Section> sections) {
    Section.Table table = (Section.Table) sections.get(1);
    return table.rows().stream()
        .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(2, row.size())));
  }

  private static long sum(Map<String, List<String>> rows, int cell) {
    return rows.values().stream()
        .mapToLong(row -> Long.parseLong(row.get(cell).replace(",", "")))
        .sum();
  }

  @Test
  void aTablesColumnsHaveTheirHeadersAndAddUpToTheFileAndThePayload() throws IOException {
    Random random = new Random(1);
    // So many short values need more than one frame.
    byte[] text =
        text(
            "\ufeffTitle\n\"id\";unit;colour;price\n",
            60_000,
            row ->
                "%d;kg;%s;%d,%02d\n"
                    .formatted(
                        100_000 + row,
                        random.nextBoolean() ? "red" : "tan",
                        random.nextInt(10),
                        random.nextInt(100)));
    ColumnsCodec codec = new ColumnsCodec();
    Sink payload = Sink.growing();
    codec.encoder(Options.of(codec, Map.of(), 3)).encode(Source.of(text), payload);

    Map<String, List<String>> rows = rowsByName(text);

    assertThat(rows.get("id").subList(1, 3))
        .containsExactly("integers, 1 exception", "difference from value above");
    assertThat(rows.get("colour").get(1)).isEqualTo("3 distinct values");
    assertThat(rows.get("price").subList(1, 3))
        .containsExactly("decimals, 1 exception", "prefix code");
    assertThat(sum(rows, 3)).isEqualTo(text.length);
    assertThat(sum(rows, 4)).isEqualTo(payload.size());
  }

  @Test
  void otherSyntaxesNameAColumnByItsPathItsTableOrTheWordsBeforeIt() throws IOException {
    byte[] json =
        text("[", 200, row -> "{\"user\":{\"id\":" + row + ",\"at\":[" + row * 7 % 50 + ",2]}},");
    byte[] sql = text("INSERT INTO `film` VALUES ", 200, row -> "(" + row + ",'a'),");
    byte[] log = text("", 200, row -> "10:00:00 served the page in " + row * 7 % 50 + " ms\n");

    assertThat(rowsByName(json)).containsKeys("[].user.id", "[].user.at[0]");
    assertThat(rowsByName(json).get("[].user.at[1]"))
        .containsExactly("200", "one value", "once, in the templates", "200", "0");
    assertThat(rowsByName(sql)).containsKeys("film, column 1");
    assertThat(rowsByName(log)).containsKeys("after served the page in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JSON_IN_JSON|.log.field_c",
        "JSON_IN_JSON_IN_JSON|.log.log.field_c",
        "JSON_IN_CSV|column 5.field_c",
        "LOG_IN_JSON|.log, after , field_e is",
        "INDENTED_XML|/row/field_c",
        "XML_ATTRIBUTES|/row/@field_c",
        "XML_CELLS_BY_PLACE|/tr/td[3]",
        "XML_CELLS_BY_NAME|/row/field[field_c]",
        "SPREADSHEET_XML|/row/c[C]/v",
        "FIXED_WIDTH_WITHOUT_SPACES|kind 1, bytes 14 to 18",
        "SQLITE|table 1, column 3"
      })
  void aNestedColumnHasItsFullPath(Export export, String name) throws IOException {
    // So regular a log is as small by its shapes, which a longer text would find out.
    int count = export == Export.LOG_IN_JSON ? 80 : 2000;
    Map<String, List<String>> rows =
        rowsByName(export.write(ExportsTest.sales(count), new Random(1), 0));

    assertThat(rows).containsKey(name);
    assertThat(rows.get(name).get(1)).containsAnyOf("decimals", "doubles");
  }

  private static List<Section> explain(byte[] text, Map<String, String> options)
      throws IOException {
    ColumnsCodec codec = new ColumnsCodec();
    return codec.explain(
        Example.read(new ByteArrayInputStream(text)), Options.of(codec, options, 3));
  }

  @Test
  void withPlainTextTheSizesAreThoseOfTheEncoderWithPlainText() throws IOException {
    Random random = new Random(2);
    byte[] text =
        text(
            "",
            400,
            row ->
                row
                    + ","
                    + random
                        .ints(12, 0, 2)
                        .mapToObj(bit -> bit == 0 ? "tick " : "tock ")
                        .collect(Collectors.joining())
                    + ",x\n");
    ColumnsCodec codec = new ColumnsCodec();
    Map<String, String> plain = Map.of("text", "plain");
    Sink payload = Sink.growing();
    codec.encoder(Options.of(codec, plain, 3)).encode(Source.of(text), payload);

    List<Section> sections = explain(text, plain);

    Map<String, List<String>> rows = rowsByName(sections);
    assertThat(sum(rows, 4)).isEqualTo(payload.size()).isGreaterThan(sum(rowsByName(text), 4));
    assertThat(rows.get("column 2").get(2)).endsWith("uncompressed");
    assertThat(sections.toString()).doesNotContain("LZ77");
    assertThat(explain("To be".getBytes(UTF_8), plain).toString()).contains("left uncompressed");
  }

  private static List<List<String>> templates(String text) throws IOException {
    return ((Section.Table) explain(text.getBytes(UTF_8), Map.of()).get(3)).rows();
  }

  @Test
  void aShortTableOrLogShowsItsTemplatesWithTheirColumns() throws IOException {
    assertThat(templates("id,name,unit\n1,apple,kg\n2,pear,kg\n3,plum,kg\n4,fig,kg\n"))
        .containsExactly(List.of("4", "{id},{name},kg\\n"), List.of("1", "id,name,unit\\n"));
    assertThat(templates("12:00:01 user 7 left\n12:00:05 user 8 came\n12:00:09 user 9 came\n"))
        .containsExactly(
            List.of("2", "{value 1 of a line} user {after user} came\\n"),
            List.of("1", "{value 1 of a line} user {after user} left\\n"));
  }

  @Test
  void longTemplatesAreCutButCountedApart() throws IOException {
    String start = "12:00:01 user 1234567 " + "very ".repeat(20);

    List<List<String>> rows =
        templates((start + "early\n").repeat(9) + (start + "late\n").repeat(3));

    assertThat(rows).extracting(row -> row.get(0)).containsExactly("9", "3");
    assertThat(rows.get(0).get(1)).hasSize(100).endsWith("...");
  }

  @Test
  void proseIsSaidToHaveNoRecords() throws IOException {
    List<Section> sections =
        RecordsExplanation.of(
            "To be, or not to be".getBytes(UTF_8), Dialect.COLUMNS, Search.ofEffort(1), false);

    assertThat(sections.get(0)).asString().contains("No table, JSON or log was found");
    assertThat(sections.get(1)).asString().contains("a made-up table instead");
  }
}
