package org.bitfold.conformance.twin.deflate;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;

/** The {@code deflate} payload. */
public final class DeflateTwin {
  private static final int[] HEADER_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private final Cursor in;
  private final byte[] out;
  private int size;

  private DeflateTwin(Cursor in, int n) {
    this.in = in;
    out = new byte[n];
  }

  public static byte[] decode(Cursor in, int n) {
    DeflateTwin twin = new DeflateTwin(in, n);
    for (boolean last = false; !last; ) {
      last = in.bit() == 1;
      switch (in.bits(2)) {
        case 0 -> twin.stored();
        case 1 -> twin.fixed();
        case 2 -> twin.dynamic();
        default -> throw new InvalidDataException("a block has type 3");
      }
    }
    in.skipPadding();
    rejectIf(twin.size < n, "the blocks give too few bytes");
    return twin.out;
  }

  private void stored() {
    in.skipPadding();
    int count = in.bits(16);
    rejectIf(in.bits(16) != 65_535 - count, "a stored block's sizes differ");
    for (int i = 0; i < count; i++) {
      put(in.u8());
    }
  }

  private void fixed() {
    List<Integer> main = new ArrayList<>();
    for (int symbol = 0; symbol < 288; symbol++) {
      main.add(symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8);
    }
    symbols(code(main, false), code(Collections.nCopies(32, 5), false));
  }

  private void dynamic() {
    int a = 257 + in.bits(5);
    int b = 1 + in.bits(5);
    int c = 4 + in.bits(4);
    rejectIf(a > 286 || b > 30, "too many symbols");
    List<Integer> headerLengths = new ArrayList<>(Collections.nCopies(19, 0));
    for (int i = 0; i < c; i++) {
      headerLengths.set(HEADER_ORDER[i], in.bits(3));
    }
    Map<String, Integer> header = code(headerLengths, false);
    List<Integer> lengths = new ArrayList<>();
    while (lengths.size() < a + b) {
      int symbol = symbol(header);
      rejectIf(symbol == 16 && lengths.isEmpty(), "no length to repeat");
      lengths.addAll(
          switch (symbol) {
            case 16 -> Collections.nCopies(3 + in.bits(2), lengths.get(lengths.size() - 1));
            case 17 -> Collections.nCopies(3 + in.bits(3), 0);
            case 18 -> Collections.nCopies(11 + in.bits(7), 0);
            default -> List.of(symbol);
          });
    }
    rejectIf(lengths.size() > a + b, "too many lengths");
    rejectIf(lengths.get(256) == 0, "no code ends the block");
    symbols(code(lengths.subList(0, a), true), code(lengths.subList(a, a + b), true));
  }

  private void symbols(Map<String, Integer> main, Map<String, Integer> distances) {
    for (int symbol; (symbol = symbol(main)) != 256; ) {
      rejectIf(symbol > 285, "an unused length symbol");
      if (symbol < 256) {
        put(symbol);
        continue;
      }
      int length = symbol == 285 ? 258 : 3 + number(symbol - 257, 4);
      int distanceSymbol = symbol(distances);
      rejectIf(distanceSymbol > 29, "an unused distance symbol");
      int distance = 1 + number(distanceSymbol, 2);
      rejectIf(distance > size, "a distance reaches before the start");
      for (int i = 0; i < length; i++) {
        put(out[size - distance]);
      }
    }
  }

  private int number(int s, int g) {
    int e = Math.max(0, s / g - 1);
    return ((s - g * e) << e) + in.bits(e);
  }

  /** Returns the symbols by their codes, as strings of 0 and 1. */
  private static Map<String, Integer> code(List<Integer> lengths, boolean mayBeTiny) {
    Map<String, Integer> symbols = new HashMap<>();
    long next = 0;
    for (int length = 1; length <= 15; length++) {
      next *= 2;
      for (int symbol = 0; symbol < lengths.size(); symbol++) {
        if (lengths.get(symbol) == length) {
          symbols.put(Long.toBinaryString((1L << length) + next++).substring(1), symbol);
        }
      }
    }
    boolean tiny = lengths.stream().mapToInt(length -> length).sum() <= 1;
    rejectIf(next != 1 << 15 && !(mayBeTiny && tiny), "a code is not complete");
    return symbols;
  }

  private int symbol(Map<String, Integer> code) {
    StringBuilder bits = new StringBuilder();
    while (!code.containsKey(bits.toString())) {
      rejectIf(bits.length() == 15, "bits that are no code");
      bits.append(in.bit());
    }
    return code.get(bits.toString());
  }

  private void put(int value) {
    rejectIf(size == out.length, "the blocks give too many bytes");
    out[size++] = (byte) value;
  }
}
