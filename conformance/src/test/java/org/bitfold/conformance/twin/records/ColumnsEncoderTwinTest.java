package org.bitfold.conformance.twin.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.twin.records.RecordsDialect.COLUMNS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bitfold.codec.Source;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.Product;
import org.bitfold.conformance.twin.records.ColumnsFrame.Piece;
import org.bitfold.conformance.twin.records.ColumnsPart.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the encoder of {@code columns} to what its header and its directories promise. */
class ColumnsEncoderTwinTest {
  private static final int HEAD_SIZE = 9;

  /** The twin refuses a frame that takes more room than the header claims. */
  @ParameterizedTest
  @CsvSource({"XML, 70", "NESTED_JSON, 70", "FIXED_WIDTH, 77", "DOUBLES, 76", "BASE64, 78"})
  void theHeaderClaimsTheRoomThatThePageCounts(ColumnsTexts kind, int tag) throws IOException {
    RecordsTwin twin = new RecordsTwin(COLUMNS);
    for (int rows : new int[] {40, 400}) {
      byte[] text = kind.generate(new Random(rows), rows);
      for (int effort : new int[] {1, 4, 7}) {
        assertThat(twin.decode(new Cursor(encode(text, effort)), text.length))
            .as("%d rows at effort %d", rows, effort)
            .isEqualTo(text);
      }
    }

    assertThat(twin.met()).contains("tag " + tag);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7})
  void eachPartDecodesFromPartZeroItsNeedsAndTheirPieces(int effort) throws IOException {
    byte[] text = ColumnsTexts.WIDE_TABLE.generate(new Random(1), 1500);
    List<byte[]> frames = framesOfRecords(encode(text, effort), text.length);
    for (byte[] fields : frames) {
      assertEachPartDecodesAlone(fields, text.length);
    }

    ColumnsFrame first = new ColumnsFrame(new Cursor(frames.get(0)));
    assertThat(first.parts).hasSizeGreaterThan(3);
    assertThat(first.pieces).hasSizeGreaterThan(1);
    assertThat(first.parts).anyMatch(part -> part.needs().stream().anyMatch(need -> need > 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anUnrelatedColumnNeedsNoOtherEvenIfThatWasTried(int effort) throws IOException {
    byte[] text = ColumnsTexts.WIDE_TABLE.generate(new Random(1), 4000);

    List<ColumnsPart> parts =
        new ColumnsFrame(new Cursor(framesOfRecords(encode(text, effort), text.length).get(0)))
            .parts;

    // Only the link, the function of the key, and the copy of the serial follow from others.
    assertThat(parts.stream().filter(part -> !part.needs().isEmpty())).hasSizeBetween(1, 3);
  }

  private static void assertEachPartDecodesAlone(byte[] fields, int m) {
    ColumnsFrame layout = new ColumnsFrame(new Cursor(fields));
    RecordsJoin whole = roomyFrame(m).records(new Cursor(fields));
    for (int number = 0; number < layout.parts.size(); number++) {
      List<Integer> wanted = withNeeds(layout, number);
      ColumnsFrame wiped = new ColumnsFrame(new Cursor(wipedBut(fields, layout, wanted)));
      RecordsJoin some = wiped.decode(roomyFrame(m), wanted);

      Span columns = layout.parts.get(number).columns();
      for (int column = columns.start() + 1; column <= columns.end(); column++) {
        assertThat(some.column(column)).as("column %d", column).isEqualTo(whole.column(column));
      }
    }
  }

  /** Part 0, the given part, the parts that it needs, and those that they need. */
  private static List<Integer> withNeeds(ColumnsFrame layout, int number) {
    TreeSet<Integer> wanted = new TreeSet<>(List.of(0, number));
    for (int part = number; part > 0; part = wanted.lower(part)) {
      wanted.addAll(layout.parts.get(part).needs());
    }
    return List.copyOf(wanted);
  }

  private static byte[] wipedBut(byte[] fields, ColumnsFrame layout, List<Integer> wanted) {
    byte[] wiped = fields.clone();
    IntStream.range(0, layout.parts.size())
        .filter(number -> !wanted.contains(number))
        .forEach(number -> wipe(wiped, layout.partsStart, layout.parts.get(number).bytes()));
    for (Piece piece : layout.pieces) {
      if (!layout.servesAny(piece, wanted)) {
        wipe(wiped, 0, piece.bytes());
      }
    }
    return wiped;
  }

  private static void wipe(byte[] bytes, int offset, Span span) {
    Arrays.fill(bytes, offset + span.start(), offset + span.end(), (byte) -1);
  }

  /** The fields that follow the length in each frame of kind 1. */
  private static List<byte[]> framesOfRecords(byte[] payload, int length) {
    List<byte[]> frames = new ArrayList<>();
    Cursor in = new Cursor(Arrays.copyOfRange(payload, HEAD_SIZE, payload.length));
    for (long left = length; left > 0; ) {
      int kind = in.u8();
      int size = Math.toIntExact(in.varint());
      Cursor frame = in.slice(size);
      left -= frame.varint();
      if (kind == 1) {
        frames.add(frame.bytes(size - frame.position()));
      }
    }
    return frames;
  }

  private static RecordsFrame roomyFrame(int m) {
    RecordsRoom room = new RecordsRoom(RecordsTwin.mostCells(m), RecordsTwin.mostTextBytes(m), m);
    return new RecordsFrame(COLUMNS, m, room, new HashSet<>());
  }

  private static byte[] encode(byte[] text, int effort) throws IOException {
    return Product.encode("columns", Map.of("effort", Integer.toString(effort)), Source.of(text));
  }
}
