package org.bitfold.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Writes rows as the leaves of a SQLite table, by the rules of its file format. */
final class MadeDatabase {
  static final int PAGE = 1024;

  private static final int HEADER = 8;
  private static final int LONGEST_LOCAL = PAGE - 35;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final List<byte[]> cells = new ArrayList<>();
  private final Random random;
  private final double oddShare;

  private MadeDatabase(Random random, double oddShare) {
    this.random = random;
    this.oddShare = oddShare;
  }

  /** Odd pages have stale bytes, gaps or damage, or are followed by a page of another kind. */
  static byte[] of(List<List<String>> rows, Random random, double oddShare) {
    MadeDatabase database = new MadeDatabase(random, oddShare);
    int used = HEADER;
    for (int row = 0; row < rows.size(); row++) {
      byte[] cell = cell(row + 1, rows.get(row));
      if (used + cell.length + 2 > PAGE) {
        database.endPage();
        used = HEADER;
      }
      database.cells.add(cell);
      used += cell.length + 2;
    }
    database.endPage();
    return database.file.toByteArray();
  }

  private boolean isOdd() {
    return random.nextDouble() < 4 * oddShare;
  }

  private void endPage() {
    byte[] bytes = new byte[PAGE];
    if (isOdd()) {
      random.nextBytes(bytes);
    }
    ByteBuffer page = ByteBuffer.wrap(bytes).position(HEADER);
    int content = PAGE;
    for (byte[] cell : cells) {
      content -= cell.length;
      page.put(content, cell);
      // A cell that was deleted leaves its bytes, and no pointer.
      if (!isOdd()) {
        page.putShort((short) content);
      }
    }
    int count = (page.position() - HEADER) / 2;
    page.position(0).put((byte) 13).putShort((short) 0).putShort((short) count);
    page.putShort((short) content).put((byte) 0);
    while (isOdd() && random.nextBoolean()) {
      bytes[random.nextInt(random.nextBoolean() ? 32 : PAGE)] =
          (byte) random.nextInt(random.nextBoolean() ? 14 : 256);
    }
    file.writeBytes(bytes);
    file.writeBytes(isOdd() ? new byte[PAGE] : new byte[0]);
    cells.clear();
  }

  private static byte[] cell(long rowId, List<String> values) {
    ByteArrayOutputStream types = new ByteArrayOutputStream();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (String value : values) {
      types.writeBytes(varint(write(value, body)));
    }
    ByteArrayOutputStream cell = new ByteArrayOutputStream();
    cell.writeBytes(varint(1L + types.size() + body.size()));
    cell.writeBytes(varint(rowId));
    cell.write(1 + types.size());
    cell.writeBytes(types.toByteArray());
    cell.writeBytes(body.toByteArray());
    // The rest of a long record would be in an overflow page.
    return Arrays.copyOf(cell.toByteArray(), Math.min(cell.size(), LONGEST_LOCAL));
  }

  /** Writes a value, and returns its type. */
  private static int write(String value, ByteArrayOutputStream body) {
    if (value.matches("-?\\d{1,18}")) {
      long number = Long.parseLong(value);
      int[] widths = {1, 2, 3, 4, 6, 8};
      int type = 0;
      while (number << (64 - 8 * widths[type]) >> (64 - 8 * widths[type]) != number) {
        type++;
      }
      boolean isBit = number == 0 || number == 1;
      body.write(
          ByteBuffer.allocate(8).putLong(number).array(),
          8 - widths[type],
          isBit ? 0 : widths[type]);
      return isBit ? 8 + (int) number : type + 1;
    } else if (value.matches("-?\\d+\\.\\d+([eE][-+]?\\d+)?|NaN")) {
      body.writeBytes(ByteBuffer.allocate(8).putDouble(Double.parseDouble(value)).array());
      return 7;
    }
    body.writeBytes(value.getBytes(ISO_8859_1));
    return value.isEmpty() ? 0 : 13 + 2 * value.length();
  }

  private static byte[] varint(long value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int shift = (63 - Long.numberOfLeadingZeros(value | 1)) / 7 * 7; shift >= 0; shift -= 7) {
      out.write((int) ((value >>> shift) & 127) | (shift > 0 ? 128 : 0));
    }
    return out.toByteArray();
  }
}
