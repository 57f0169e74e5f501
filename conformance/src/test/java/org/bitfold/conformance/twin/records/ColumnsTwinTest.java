package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.twin.records.RecordsDecoders.Outcome.INVALID;
import static org.bitfold.conformance.twin.records.RecordsDecoders.Outcome.LATER_VERSION;
import static org.bitfold.conformance.twin.records.RecordsDecoders.Outcome.RESTORED;
import static org.bitfold.conformance.twin.records.RecordsDialect.COLUMNS;
import static org.bitfold.conformance.twin.records.RecordsDialect.RECORDS;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.FormatPage;
import org.bitfold.conformance.twin.Payload;
import org.bitfold.conformance.twin.records.RecordsDecoders.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds {@code columns} to the examples of docs/format/columns.md, and to its rule on versions. */
class ColumnsTwinTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String HEX_DIGITS_OF = "47 01 00 ";

  private final RecordsDecoders both = new RecordsDecoders(COLUMNS);
  private final RecordsDecoders older = new RecordsDecoders(RECORDS);

  @ParameterizedTest
  @EnumSource
  void thePagesPayloadRestoresItsLines(RecordsDialect dialect) throws IOException {
    String lines = IntStream.range(7, 207).mapToObj(id -> "id=" + id + " ok\n").collect(joining());

    assertThat(new RecordsDecoders(dialect).block(example(dialect)))
        .asString(US_ASCII)
        .isEqualTo(lines);
  }

  @Test
  void thePagesNotationsPrintWhatItsTableSays() throws IOException {
    Matcher row =
        Pattern.compile("\\| `([0-9a-f ]+)` \\| `(.+)` \\| `(.+)` \\|")
            .matcher(FormatPage.read("columns"));
    int rows = 0;
    for (; row.find(); rows++) {
      assertThat(text("4c" + row.group(1) + constant(1500), 2)).isEqualTo(row.group(2));
      assertThat(text("4c" + row.group(1) + constant(0.000025), 2)).isEqualTo(row.group(3));
    }

    assertThat(rows).isEqualTo(4);
  }

  @Test
  void thePagesDoubleIsNudgedPastThreeTenths() throws IOException {
    String python = "00 2e 04 10 01 00 00 65 01 02";

    assertThat(text("4c" + python + "0b 01  00 06  00 03  00 02", 5))
        .isEqualTo("0.30000000000000004");
  }

  @ParameterizedTest
  @CsvSource({
    "47 01 00  0b 00  00 02  00 00  00 00, 5",
    "44 01  00 00  c0 00  47 01 00  0c 01 02 00, 5",
    "4c 00 2e 04 10 01 00 00 65 01 02  00 00, 2",
    "4d 03 00  40 00, 2",
    "4e 00 00  00 00, 2",
    "4f 00 01  00 02, 2"
  })
  void recordsRejectsTheFurtherLists(String list, int lists) throws IOException {
    assertThat(both.outcome(covered(COLUMNS, list, lists))).isEqualTo(RESTORED);
    assertThat(older.outcome(covered(RECORDS, list, lists))).isEqualTo(INVALID);
  }

  @Test
  void anUndefinedTagIsOfALaterVersionAndOneOfTheWrongKindIsInvalid() throws IOException {
    for (int stored = 0; stored < 256; stored++) {
      int tag = stored % 128;
      boolean numbers = tag <= 12;
      boolean texts = tag >= 64 && tag <= 79;
      Outcome expected = numbers || texts ? INVALID : LATER_VERSION;
      String list = HEX.toHexDigits((byte) stored) + "00";
      if (!texts) {
        assertRefused(list, 1, expected);
      }
      if (!numbers) {
        assertRefused(HEX_DIGITS_OF + list, 2, expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "0, 255", "9, 2", "9, 255"})
  void anUndefinedEncodingOrKindIsOfALaterVersion(int at, int value) throws IOException {
    Payload columns = example(COLUMNS);
    Payload records = example(RECORDS);
    columns.bytes[at] = (byte) value;
    records.bytes[at] = (byte) value;

    assertThat(both.outcome(columns)).isEqualTo(LATER_VERSION);
    assertThat(older.outcome(records)).isEqualTo(INVALID);
  }

  private void assertRefused(String list, int lists, Outcome expected) throws IOException {
    assertThat(both.outcome(covered(COLUMNS, list, lists))).as(list).isEqualTo(expected);
    assertThat(older.outcome(covered(RECORDS, list, lists))).as(list).isEqualTo(INVALID);
  }

  private static Payload example(RecordsDialect dialect) throws IOException {
    return new Payload(FormatPage.listing(dialect.codec(), "A payload, byte by byte"), 1904);
  }

  /** The one text of a list that is given in hexadecimal, and is made of so many lists. */
  private String text(String list, int lists) throws IOException {
    RecordsDraft draft = new RecordsDraft(COLUMNS, new Random(1), false);
    Payload payload = RecordsPayloads.column(draft, 1, () -> draft.append(list, lists)).alone();
    return new String(both.block(payload), US_ASCII);
  }

  private static Payload covered(RecordsDialect dialect, String list, int lists) {
    RecordsDraft draft = new RecordsDraft(dialect, new Random(1), false);
    return RecordsPayloads.covered(draft, 1, 1, () -> draft.append(list, lists));
  }

  private static String constant(double value) {
    Pen list = RecordsDraft.signed(new Pen().u8(0), Double.doubleToLongBits(value));
    return HEX.formatHex(list.toByteArray());
  }
}
