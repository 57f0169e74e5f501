package org.bitfold.conformance.twin.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.twin.records.RecordsDialect.COLUMNS;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.records.RecordsPayloads.Frame;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code columns} to the limits of its directory and its pieces. */
class ColumnsDirectoryTwinTest {
  private final RecordsDecoders both = new RecordsDecoders(COLUMNS);

  @ParameterizedTest
  @CsvSource({"4096, true", "4097, false"})
  void aFrameHasAtMost4096Parts(int parts, boolean valid) throws IOException {
    int k = parts - 1;
    Pen start = startOfTable(k);
    Pen directory = entry(new Pen(), 0, start.size(), 3, 0).varint(0);
    Pen columns = new Pen();
    for (int column = 1; column <= k; column++) {
      entry(directory, 1, 5, 2, 0).varint(0);
      columns.bytes(hex("47 01 00  00 00"));
    }

    assertThat(restore(directory, noPieces(), start.bytes(columns.toByteArray()), k))
        .isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"4096, true", "4097, false"})
  void aPoolHasAtMost4096Pieces(int count, boolean valid) throws IOException {
    Pen part = startOfTable(1).u8(64).varint(count);
    Pen directory = entry(new Pen(), 1, part.size(), 4, count).varint(0);
    Pen pieces = new Pen().varint(count);
    for (int i = 0; i < count; i++) {
      byte[] payload = RecordsDraft.lz77(new Pen(), new byte[] {(byte) i}).toByteArray();
      pieces.varint(1).varint(payload.length).bytes(payload);
    }

    assertThat(restore(directory, pieces, part, count)).isEqualTo(valid);
  }

  /** Part 2 refers to a list of part 0, which part 1 needs too. */
  @ParameterizedTest
  @CsvSource({
    "01 02, true",
    "02 01 02, true",
    "02 02 01, true",
    "02 02 02, true",
    "00, false",
    "01 01, false",
    "02 02 00, false",
    "02 02 03, false",
    "03 02 02 02, false"
  })
  void aReferenceToAnotherPartMustBeNamedAsANeed(String needs, boolean valid) throws IOException {
    // Three digits: a kept constant, another constant, and a match that predicts the first.
    Pen parts = startOfTable(3).bytes(hex("47 01 00  80 02"));
    Pen directory = entry(new Pen(), 1, parts.size(), 5, 0).varint(0);
    parts.bytes(hex("47 01 00  00 04")).bytes(hex("47 01 00  05 01 00 04 00 02 00 00"));
    entry(directory, 1, 5, 2, 0).varint(1).varint(1);
    entry(directory, 1, 11, 2, 0).bytes(hex(needs));

    assertThat(restore(directory, noPieces(), parts, 3)).isEqualTo(valid);
  }

  /** One record of k columns, up to those columns. It has three lists. */
  private static Pen startOfTable(int k) {
    RecordsDraft draft = new RecordsDraft(COLUMNS, new Random(1), false);
    RecordsPayloads.startTable(draft, 1, k);
    return draft.out;
  }

  /** Writes an entry up to its needs. */
  private static Pen entry(Pen directory, int columns, int size, int lists, int pooled) {
    return directory.varint(columns).varint(size).varint(lists).varint(pooled);
  }

  private static Pen noPieces() {
    return new Pen().varint(0);
  }

  private boolean restore(Pen directory, Pen pieces, Pen parts, int l) throws IOException {
    Pen fields = new Pen().varint(directory.size()).bytes(directory.toByteArray());
    fields.bytes(pieces.toByteArray()).bytes(parts.toByteArray());
    return both.restore(new Frame(COLUMNS, fields, l).alone());
  }

  private static byte[] hex(String bytes) {
    return HexFormat.of().parseHex(bytes.replace(" ", ""));
  }
}
