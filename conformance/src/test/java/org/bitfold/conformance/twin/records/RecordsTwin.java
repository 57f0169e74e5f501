package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.lz77.Lz77Twin;

/**
 * The payloads of {@code records} and {@code columns}. Notes what it meets, so that tests can tell
 * what they reached.
 */
public final class RecordsTwin {
  private final RecordsDialect dialect;
  private final Set<String> met = new HashSet<>();

  public RecordsTwin(RecordsDialect dialect) {
    this.dialect = dialect;
  }

  Set<String> met() {
    return met;
  }

  static long mostCells(int m) {
    return Math.min(Math.min(m, 1 << 28) / 2 + 65_536L, 8L * m + 256);
  }

  static long mostTextBytes(int m) {
    return Math.min(3L * (Math.min(m, 1 << 28) / 2) + 65_536, 8L * m + 256);
  }

  public byte[] decode(Cursor in, int n) {
    int encoding = variant(in, 2, "encoding ");
    List<ColumnsGuide.Frame> seen = new ArrayList<>();
    if (encoding == 0) {
      byte[] block = frames(in, n, seen);
      // A decoder ignores the guide, but a writer is held to it.
      if (dialect == RecordsDialect.COLUMNS && in.isStrict() && !in.atEnd()) {
        ColumnsGuide.check(in, seen);
      }
      return block;
    }
    byte[] narrowed = frames(in, in.varint(1, 3 * (n / 4), "the narrowed length"), seen);
    ByteArrayOutputStream out = widen(new Cursor(narrowed), encoding == 1);
    rejectIf(out.size() != n / 2 * 2, "the narrowed bytes give the wrong number of units");
    if (n % 2 == 1) {
      out.write(in.u8());
    }
    return out.toByteArray();
  }

  private byte[] frames(Cursor in, int m, List<ColumnsGuide.Frame> seen) {
    long cells = in.u32();
    long textBytes = in.u32();
    rejectIf(cells > mostCells(m), "the payload asks for too many cells");
    rejectIf(textBytes > mostTextBytes(m), "the payload asks for too many text bytes");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < m) {
      int kind = variant(in, 1, "frame ");
      boolean sized = dialect == RecordsDialect.COLUMNS;
      Cursor fields = sized ? in.slice(in.varint()) : in;
      int l = fields.varint(1, m - out.size(), "a frame's length");
      if (kind == 0) {
        byte[] text = Lz77Twin.decode(fields, l);
        seen.add(new ColumnsGuide.Frame(new String(text, ISO_8859_1), List.of()));
        out.writeBytes(text);
      } else {
        long most = 8L * l + 256;
        RecordsRoom room = new RecordsRoom(Math.min(most, cells), Math.min(most, textBytes), l);
        RecordsFrame frame = new RecordsFrame(dialect, m, room, met);
        byte[] records = frame.records(fields).concatenated(l);
        seen.add(new ColumnsGuide.Frame(new String(records, ISO_8859_1), frame.valuesByPart));
        rejectIf(records.length < l, "the records fall short of their frame");
        out.writeBytes(records);
      }
      rejectIf(sized && !fields.atEnd(), "bytes are left in a frame");
    }
    return out.toByteArray();
  }

  /** Reads an encoding or a frame's kind. */
  private int variant(Cursor in, int last, String name) {
    int value = in.u8();
    dialect.stopUnless(value <= last, name + value);
    met.add(name + value);
    return value;
  }

  private static ByteArrayOutputStream widen(Cursor narrowed, boolean lowFirst) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (!narrowed.atEnd()) {
      int unit = narrowed.u8();
      if (unit >= 0xE0) {
        unit = unit % 16 * 64 + narrowed.u8() % 64;
        unit = unit * 64 + narrowed.u8() % 64;
      } else if (unit >= 0x80) {
        unit = unit % 32 * 64 + narrowed.u8() % 64;
      }
      out.write(lowFirst ? unit % 256 : unit / 256);
      out.write(lowFirst ? unit / 256 : unit % 256);
    }
    return out;
  }
}
