package org.bitfold.conformance.twin.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.twin.records.RecordsDecoders.Outcome.INVALID;
import static org.bitfold.conformance.twin.records.RecordsDialect.COLUMNS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.Payload;
import org.junit.jupiter.api.Test;

/** Holds the making and the printing of doubles in {@code columns} to exact arithmetic. */
class ColumnsDoublesTwinTest {
  private static final int ROUNDS = Boolean.getBoolean("bitfold.sweeps") ? 5000 : 300;
  private static final int ROWS = 50;

  private final RecordsDecoders both = new RecordsDecoders(COLUMNS);
  private final Random random = new Random(1);

  @Test
  void twinAndProductMakeTheSameDoubles() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      RecordsDraft draft = draft();

      both.block(RecordsPayloads.column(draft, ROWS, () -> doublesInHex(draft)).alone());
    }

    assertThat(both.met).contains("base 0", "base 1", "base 2");
  }

  @Test
  void twinAndProductPrintTheSameDoublesAndRefuseTheSame() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      ColumnsRandomDoubles doubles = new ColumnsRandomDoubles(draft());
      byte[] notation = doubles.notation().toByteArray();
      List<Long> printable = new ArrayList<>();
      while (printable.size() < ROWS) {
        long bits = doubles.any();
        if (isPrintable(notation, bits)) {
          printable.add(bits);
        } else {
          assertThat(both.outcome(covered(notation, bits))).isEqualTo(INVALID);
        }
      }
      long[] values = printable.stream().mapToLong(Long::longValue).toArray();
      RecordsDraft draft = draft();

      both.block(
          RecordsPayloads.column(draft, ROWS, () -> notated(draft, notation, values)).alone());
    }

    assertThat(both.met).filteredOn(name -> name.startsWith("rounding")).hasSize(5);
    assertThat(both.count(INVALID)).isPositive();
  }

  @Test
  void infinitiesAndNaNsAreInvalidInEveryNotation() throws IOException {
    long infinity = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    for (int round = 0; round < 50; round++) {
      byte[] notation = new ColumnsRandomDoubles(draft()).notation().toByteArray();
      for (long bits : new long[] {infinity, infinity + 1, Long.MIN_VALUE | infinity, -1}) {
        assertThat(both.outcome(covered(notation, bits))).isEqualTo(INVALID);
      }
    }
  }

  private RecordsDraft draft() {
    return new RecordsDraft(COLUMNS, random, false);
  }

  private Payload covered(byte[] notation, long bits) {
    RecordsDraft draft = draft();
    return RecordsPayloads.covered(draft, 1, 1, () -> notated(draft, notation, bits));
  }

  private static boolean isPrintable(byte[] notation, long bits) {
    try {
      return !new ColumnsNotation(new Cursor(notation)).print(bits).isEmpty();
    } catch (InvalidDataException refused) {
      return false;
    }
  }

  private static void doublesInHex(RecordsDraft draft) {
    draft.open(71, ROWS, false);
    draft.out.u8(16).u8(0);
    draft.open(11, ROWS, false);
    new ColumnsRandomDoubles(draft).contents(ROWS, new RecordsRandomNumbers(draft));
  }

  private static void notated(RecordsDraft draft, byte[] notation, long... values) {
    draft.open(76, values.length, false);
    draft.out.bytes(notation);
    new RecordsRandomNumbers(draft).exactly(values);
  }
}
