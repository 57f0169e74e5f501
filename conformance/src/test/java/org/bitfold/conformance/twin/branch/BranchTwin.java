package org.bitfold.conformance.twin.branch;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.bitfold.conformance.twin.Cursor;

/** The {@code x86} and {@code arm64} payloads. An object is one stretch. */
public final class BranchTwin {
  private static final int CALL = 0xE8;
  private static final int BL = 0;
  private static final int ADRP = 1;

  private final ByteBuffer code;
  private final long address;
  private final int reach;
  private final Set<Integer> kinds = new HashSet<>();

  private BranchTwin(Cursor in, ByteBuffer code) {
    this.code = code.order(ByteOrder.LITTLE_ENDIAN);
    address = in.u32();
    reach = in.varint(1, 32, "the reach");
    for (int left = in.varint(1, 256, "the count of kinds"); left > 0; left--) {
      kinds.add(in.u8());
    }
  }

  public static byte[] x86(Cursor in, int n) {
    return decode(in, n, BranchTwin::restoreX86);
  }

  public static byte[] arm64(Cursor in, int n) {
    return decode(in, n, BranchTwin::restoreArm64);
  }

  private static byte[] decode(Cursor in, int n, Consumer<BranchTwin> restore) {
    byte[] out = in.bytes(n);
    int end = 0;
    while (!in.atEnd()) {
      int start = end + in.varint(0, n - end, "a gap");
      int length = in.varint(0, n - start, "a stretch's length");
      rejectIf(length == 0, "a stretch is empty");
      restore.accept(new BranchTwin(in, ByteBuffer.wrap(out).slice(start, length)));
      end = start + length;
    }
    return out;
  }

  private void restoreX86() {
    int at = 0;
    while (at < code.limit()) {
      int current = Byte.toUnsignedInt(code.get(at));
      int site = at + (current == CALL ? 1 : 2);
      if (kinds.contains(current)
          && site + 4 <= code.limit()
          && (current == CALL || (code.get(at + 1) & 0b11_000_111) == 0b00_000_101)) {
        code.putInt(site, restored(code.getInt(site), 32, addressOf(site) + 4));
        at = site + 4;
      } else {
        at++;
      }
    }
  }

  private void restoreArm64() {
    for (int site = 0; site + 4 <= code.limit(); site += 4) {
      int word = code.getInt(site);
      if (kinds.contains(BL) && bits(word, 31, 26) == 0b100101) {
        word = withBits(word, 25, 0, restored(bits(word, 25, 0), 26, addressOf(site) / 4));
      } else if (kinds.contains(ADRP) && bits(word, 31, 31) == 1 && bits(word, 28, 24) == 0b10000) {
        int pages = (4 * bits(word, 23, 5)) + bits(word, 30, 29);
        pages = restored(pages, 21, addressOf(site) / 4096);
        word = withBits(withBits(word, 23, 5, pages >> 2), 30, 29, pages);
      }
      code.putInt(site, word);
    }
  }

  private long addressOf(int site) {
    return (address + site) % (1L << 32);
  }

  private int restored(int field, int width, long origin) {
    long value = signed(field, width);
    int b = Math.min(width, reach);
    return (int) (value == signed(value, b) ? signed(value - origin, b) : value);
  }

  /** Brings a value into the range of so many signed bits. */
  private static long signed(long value, int width) {
    long half = 1L << (width - 1);
    return Math.floorMod(value + half, 2 * half) - half;
  }

  private static int bits(int word, int high, int low) {
    return (word >>> low) & ((1 << (high - low + 1)) - 1);
  }

  private static int withBits(int word, int high, int low, int value) {
    return word - (bits(word, high, low) << low) + (bits(value, high - low, 0) << low);
  }
}
