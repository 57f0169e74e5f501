package org.bitfold.conformance.twin.container;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.conformance.twin.Crc;
import org.bitfold.conformance.twin.Cursor;

/**
 * A record, unescaped and with its checksum checked; {@code start} counts from the file's start.
 */
public record RecordTwin(int start, char type, Cursor head, Cursor payload) {
  private static final byte[] MARKER = {(byte) 0xBF, (byte) 0xF0, 0x1D, 0x5A};
  private static final byte[] ESCAPE = {(byte) 0xBF, (byte) 0xF0, 0x1D, (byte) 0xA5};

  /** The marker occurs nowhere else, so a file can be cut up before any record is understood. */
  public static List<RecordTwin> split(byte[] file) {
    rejectIf(!occursAt(file, 0, MARKER), "the file does not start with the marker");
    List<RecordTwin> records = new ArrayList<>();
    int start = 0;
    for (int end = MARKER.length; end <= file.length; end++) {
      if (end == file.length || occursAt(file, end, MARKER)) {
        byte[] body = unescape(Arrays.copyOfRange(file, start + MARKER.length, end));
        records.add(parse(start, body, end == file.length && end % 512 == 0));
        start = end;
      }
    }
    return records;
  }

  private static RecordTwin parse(int start, byte[] body, boolean mayBePadded) {
    Cursor in = new Cursor(body);
    char type = (char) in.u8();
    int size = in.varint(0, 8192, "the size of a head");
    rejectIf(in.position() > 3, "the size of a head takes more than 2 bytes");
    byte[] head = in.bytes(size);
    long checksum = Crc.of(Arrays.copyOf(body, in.position()));
    rejectIf(in.u32() != checksum, "a record's checksum does not match");
    while (mayBePadded && type == 'T' && !in.atEnd()) {
      rejectIf(in.u8() != 0, "only zeros may follow the last trailer");
    }
    rejectIf(type != 'B' && !in.atEnd(), "only blocks have a payload");
    return new RecordTwin(start, type, new Cursor(head), in);
  }

  private static byte[] unescape(byte[] escaped) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < escaped.length) {
      if (occursAt(escaped, at, ESCAPE)) {
        at += ESCAPE.length;
        rejectIf(
            at == escaped.length || (escaped[at] != 0 && escaped[at] != 1),
            "an escape is followed by neither 0 nor 1");
        out.writeBytes(escaped[at] == 0 ? MARKER : ESCAPE);
      } else {
        out.write(escaped[at]);
      }
      at++;
    }
    return out.toByteArray();
  }

  private static boolean occursAt(byte[] data, int at, byte[] pattern) {
    int end = at + pattern.length;
    return end <= data.length && Arrays.equals(data, at, end, pattern, 0, pattern.length);
  }
}
