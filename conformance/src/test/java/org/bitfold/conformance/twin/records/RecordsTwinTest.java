package org.bitfold.conformance.twin.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.twin.records.RecordsDialect.RECORDS;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.Payload;
import org.bitfold.conformance.twin.records.RecordsPayloads.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code records} to docs/format/records.md, on payloads made for one rule each. */
class RecordsTwinTest {
  private final RecordsDecoders both = new RecordsDecoders(RECORDS);

  @Test
  void everyDecimalSettingPrintsTheSame() throws IOException {
    long[] numbers = {0, 1, -5, 150, 9_999_999, 100_000_000, Long.MAX_VALUE, -Long.MAX_VALUE};
    Pen packed = new Pen().u8(1).u8(0).varint(1).u8(0).u8(64);
    Arrays.stream(numbers).forEach(number -> packed.bits(number, 64));
    for (int s = 0; s <= 18; s++) {
      for (int f = 0; f <= s; f++) {
        for (int g = 0; g <= 18; g++) {
          Pen list = new Pen().u8(70).u8(s).u8(f).u8(g).u8('.').bytes(packed.toByteArray());
          Frame frame = Frame.measure(RECORDS, column(numbers.length, list));

          assertThat(both.restore(frame.alone(frame.cells(), frame.textBytes()))).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 264, 264", "9001, 70036, 72264", "20001, 75536, 95536"})
  void theHeadMayAskForRoomInProportionToTheBlock(int n, int cells, int textBytes)
      throws IOException {
    byte[] frame = RecordsDraft.lz77(new Pen().u8(0).varint(n), new byte[n]).toByteArray();

    assertThat(bothRestore(RecordsPayloads.head(cells, textBytes).bytes(frame), n)).isTrue();
    assertThat(bothRestore(RecordsPayloads.head(cells + 1, textBytes).bytes(frame), n)).isFalse();
    assertThat(bothRestore(RecordsPayloads.head(cells, textBytes + 1).bytes(frame), n)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"3, 264, true", "4, 264, false", "3, 265, false"})
  void aShortFrameHasLittleRoomInALongBlock(int records, int poolSize, boolean valid)
      throws IOException {
    int steps = 87;
    // Three records and 87 steps take the 264 cells of one byte. The literals are x, nothing,
    // and unused ones that fill the pool.
    Pen out = RecordsPayloads.roomiestHead(101).u8(1).varint(1).varint(poolSize);
    Pen pool = new Pen().text("x\0\0").text("y".repeat(poolSize - steps - 1)).zerosTo(poolSize);
    RecordsDraft.lz77(out, pool.toByteArray())
        .varint(records)
        .varint(steps)
        .varint(0)
        .u8(65)
        .u8(0)
        .u8(0)
        .u8(0);
    out.u8(1).u8(0).varint(1).u8(0).u8(1).bits(0b1110, records).pad();
    RecordsDraft.lz77(out.u8(0).varint(100), new byte[100]);

    assertThat(bothRestore(out, 101)).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"32, true", "33, false"})
  void thirtyTwoListsMayLieWithinEachOther(int depth, boolean valid) throws IOException {
    Pen list = sixteenHexDigits();
    for (int i = 2; i < depth; i++) {
      list.u8(6);
    }
    // The innermost list is a match without misses, whose empty lists do not count.
    list.u8(5).u8(0).u8(2).varint(0);

    assertThat(bothRestoreHex(1, list)).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"4095, true", "4096, false"})
  void aReferenceReachesBack4095Lists(int reference, boolean valid) throws IOException {
    int k = 2100;
    Pen out = new Pen().varint(0).varint(1).varint(k + 1).varint(k).u8(64).varint(0);
    out.u8(1).u8(0).varint(1).u8(0).u8(12);
    IntStream.rangeClosed(1, k + 1).forEach(column -> out.bits(column % (k + 1), 12));
    out.pad().u8(0).u8(0);
    for (int column = 1; column < k; column++) {
      // Two lists, and one more in column 1000 if the reference is odd.
      out.bytes(sixteenHexDigits().toByteArray()).bits(6, column == 1000 ? 8 * (reference % 2) : 0);
      RecordsDraft.signed(out.u8(128), column);
    }
    out.bytes(sixteenHexDigits().toByteArray()).u8(5).u8(1).u8(0);
    out.varint(reference).varint(0).u8(2).u8(0).varint(0);

    assertThat(both.restore(new Frame(RECORDS, out, 16 * k).alone())).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"10, true", "11, false"})
  void aSignedHasUpToTenBytesOfWhichTheLow64BitsCount(int size, boolean valid) throws IOException {
    Pen list = sixteenHexDigits().u8(0);
    IntStream.range(1, size).forEach(i -> list.u8(0xAB));

    assertThat(bothRestoreHex(1, list.u8(0x7F))).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, true",
    "1, 9, false",
    "131072, 18, true",
    "131072, 19, false",
    "131073, 19, true",
    "131073, 20, false"
  })
  void countersAreLimitedByTheListAndByTheBlock(int c, int b, boolean valid) throws IOException {
    Pen list = sixteenHexDigits().u8(3).u8(0).varint(1).u8(0).u8(0).u8(1).u8(b).u8(0);

    assertThat(bothRestoreHex(c, list.varint(64).bytes(new byte[64]))).isEqualTo(valid);
  }

  @Test
  void tokensComeInGroupsAndKeyedSlotsStopGrowing() throws IOException {
    Random random = new Random(5);
    Pen list = sixteenHexDigits().u8(4).u8(2).u8(0).u8(0).varint(1).u8(0).varint(2);
    list.u8(2).u8(0).varint(1).u8(0).u8(0x80);
    list.prefix(Content.NOISE.generate(random, 65_536)).varint(0);
    list.prefix(Content.NOISE.generate(random, 9)).varint(0);

    assertThat(bothRestoreHex(65_536 + 9, list)).isTrue();
  }

  private static Pen sixteenHexDigits() {
    return new Pen().u8(71).u8(16).u8(0);
  }

  /** The fields of a frame with no pool, whose records are the texts of one list. */
  private static Pen column(int c, Pen list) {
    Pen out = new Pen().varint(0).varint(c).varint(2).varint(1).u8(64).varint(0);
    // The steps' columns 1 and 0 in one bit each, and template 0 throughout.
    out.u8(1).u8(0).varint(1).u8(0).u8(1).u8(0b01).u8(0).u8(0);
    return out.bytes(list.toByteArray());
  }

  private boolean bothRestoreHex(int c, Pen list) throws IOException {
    return both.restore(new Frame(RECORDS, column(c, list), 16 * c).alone());
  }

  private boolean bothRestore(Pen payload, int n) throws IOException {
    return both.restore(new Payload(payload.toByteArray(), n));
  }
}
