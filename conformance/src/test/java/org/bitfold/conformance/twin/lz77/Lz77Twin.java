package org.bitfold.conformance.twin.lz77;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.entropy.PrefixTwin;

/** The {@code lz77} payload. */
public final class Lz77Twin {
  private final byte[] output;
  private final List<Integer> offsets = new ArrayList<>(List.of(1, 1, 1));
  private int size;

  private Lz77Twin(int n) {
    output = new byte[n];
  }

  public static byte[] decode(Cursor in, int n) {
    Lz77Twin twin = new Lz77Twin(n);
    while (twin.size < n) {
      twin.chunk(in);
    }
    return twin.output;
  }

  private void chunk(Cursor in) {
    int most = Math.min(1 << 18, output.length - size);
    int literalCount = in.varint(0, most, "literals");
    int sequences = in.varint(literalCount == 0 ? 1 : 0, most / 2, "sequences");
    int extraSize = in.varint(0, Math.min(most, 8 * sequences), "extra lengths");
    Cursor literals = new Cursor(PrefixTwin.decode(in, literalCount));
    Cursor tokens = new Cursor(PrefixTwin.decode(in, sequences));
    Cursor extras = new Cursor(PrefixTwin.decode(in, extraSize));
    Cursor symbols = new Cursor(PrefixTwin.decode(in, sequences));
    Cursor bits = new Cursor(in.bytes(in.varint(0, Integer.MAX_VALUE, "offset bits")));
    while (!tokens.atEnd()) {
      int token = tokens.u8();
      int run = withExtra(token / 16, extras);
      int length = withExtra(token % 16, extras) + 2;
      int offset = offset(symbols.u8(), bits);
      offsets.add(offset);
      for (int i = 0; i < run; i++) {
        put(literals.u8());
      }
      rejectIf(offset > size, "a match starts before the block");
      for (int i = 0; i < length; i++) {
        put(output[size - offset]);
      }
    }
    while (!literals.atEnd()) {
      put(literals.u8());
    }
    extras.expectEnd("the extra lengths");
    bits.skipPadding();
    bits.expectEnd("the offset bits");
  }

  private static int withExtra(int half, Cursor extras) {
    if (half < 15) {
      return half;
    }
    int extra = extras.u8();
    return half + extra + (extra == 255 ? extras.u24() : 0);
  }

  private int offset(int symbol, Cursor bits) {
    if (symbol < 3) {
      return offsets.get(offsets.size() - 1 - symbol);
    }
    rejectIf(symbol < 8 || symbol > 199, "no such offset symbol");
    int width = (symbol - 8) / 8;
    return 8 * ((1 << width) + bits.bits(width)) + symbol % 8 - 7;
  }

  private void put(int value) {
    rejectIf(size == output.length, "the output passes n");
    output[size++] = (byte) value;
  }
}
