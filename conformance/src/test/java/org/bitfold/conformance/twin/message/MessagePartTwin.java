package org.bitfold.conformance.twin.message;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.entropy.PrefixTwin;
import org.bitfold.conformance.twin.entropy.PrefixTwin.Code;

/** The payload of {@code lz77-message} and of a dictionary's codec. */
public final class MessagePartTwin {
  private static final int SYMBOLS = 321;
  private static final int ESCAPE = 320;

  private static final Map<Code, Integer> PLACES =
      code(lengths(3, 0, 0, 5, 1, 1, 6, 2, 9, 4, 10, 17, 5, 18, 21, 6, 22, 25, 5, 320, 320));
  private static final Map<Code, Integer> BINARY =
      code(lengths(8, 0, 223, 9, 224, 247, 8, 248, 259, 9, 260, 271, 7, 320, 320));
  private static final Map<Code, Integer> TEXT = code(textLengths());

  /** Strings, and the ready code of each context. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Known(byte[] strings, IntFunction<Map<Code, Integer>> codes) {
    public static final Known NOTHING = new Known(new byte[0], byKind(TEXT, TEXT, PLACES));
  }

  private final Cursor in;
  private final byte[] strings;
  private final IntFunction<Map<Code, Integer>> codes;
  private final byte[] out;
  private int done;
  private int last = 1;
  private int beforeLast = 2;
  private int alignment;

  private MessagePartTwin(Cursor in, byte[] strings, IntFunction<Map<Code, Integer>> codes, int m) {
    this.in = in;
    this.strings = strings;
    this.codes = codes;
    out = new byte[m];
  }

  public static byte[] decode(Cursor in, int n, Known known) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < n) {
      int m = Math.min(1 << 17, n - out.size());
      int form = in.bit() == 0 ? 0 : 1 + 2 * in.bits(7);
      out.writeBytes(
          form == 1
              ? in.bytes(m)
              : new MessagePartTwin(in, known.strings(), codes(form, in, known), m).tokens());
    }
    return out.toByteArray();
  }

  static Map<Code, Integer> readCode(Cursor in) {
    return code(PrefixTwin.lengthTable(in, SYMBOLS));
  }

  private static IntFunction<Map<Code, Integer>> codes(int form, Cursor in, Known known) {
    return switch (form) {
      case 0 -> known.codes();
      case 3 -> byKind(BINARY, BINARY, PLACES);
      case 5 -> byKind(TEXT, TEXT, PLACES);
      case 9, 11, 13, 15 -> {
        Map<Code, Integer> main = readCode(in);
        Map<Code, Integer> afterMatch = form == 11 || form == 15 ? readCode(in) : main;
        yield byKind(main, afterMatch, form >= 13 ? readCode(in) : PLACES);
      }
      default -> throw new InvalidDataException("no form");
    };
  }

  private byte[] tokens() {
    int context = 266;
    while (done < out.length) {
      int symbol = symbol(context);
      if (symbol < 256) {
        out[done++] = (byte) symbol;
        context = symbol;
      } else {
        int length = 3 + number(symbol - 256, 4);
        rejectIf(length > out.length - done, "a match passes the part's end");
        copy(symbol(512 + context), length);
        context = 256 + (out[done - 1] & 0xFF);
      }
    }
    in.skipPadding();
    return out;
  }

  private void copy(int place, int length) {
    if (place < 36) {
      if (place > 0) {
        int distance = place == 1 ? beforeLast : 1 + number(place - 2, 2);
        beforeLast = last;
        last = distance;
      }
      rejectIf(last > done, "a match starts before the part");
      for (int i = 0; i < length; i++, done++) {
        out[done] = out[done - last];
      }
      return;
    }
    int b = 0;
    while (256 << b < strings.length) {
      b++;
    }
    int position = place < 64 ? done + alignment + place - 50 : ((place - 64) << b) + in.bits(b);
    rejectIf(position < 0 || position + length > strings.length, "a match leaves the strings");
    alignment = position - done;
    System.arraycopy(strings, position, out, done, length);
    done += length;
  }

  private int symbol(int context) {
    int symbol = PrefixTwin.nextValue(in, codes.apply(context));
    symbol = symbol == ESCAPE ? in.bits(9) : symbol;
    rejectIf(symbol >= ESCAPE, "an escape gives no symbol");
    return symbol;
  }

  private int number(int s, int g) {
    int e = Math.max(0, s / g - 1);
    return ((s - g * e) << e) + in.bits(e);
  }

  private static IntFunction<Map<Code, Integer>> byKind(
      Map<Code, Integer> main, Map<Code, Integer> afterMatch, Map<Code, Integer> places) {
    return context -> context < 256 ? main : context < 512 ? afterMatch : places;
  }

  private static int[] textLengths() {
    int[] lengths =
        lengths(11, 32, 126, 8, 'A', 'Z', 7, 256, 259, 8, 260, 271, 10, 272, 279, 7, 320, 320);
    Map.of(5, " \",012aeinorst", 6, ".:3456789cdhlmpu", 7, "-/bfgkvwy", 9, "\t\n\r()[]{}=_jqxz")
        .forEach((length, characters) -> characters.chars().forEach(c -> lengths[c] = length));
    return lengths;
  }

  /** Takes a length, the first symbol that has it and the last, in turn. */
  private static int[] lengths(int... triples) {
    int[] lengths = new int[SYMBOLS];
    for (int i = 0; i < triples.length; i += 3) {
      Arrays.fill(lengths, triples[i + 1], triples[i + 2] + 1, triples[i]);
    }
    return lengths;
  }

  private static Map<Code, Integer> code(int[] lengths) {
    return PrefixTwin.canonicalCodes(lengths);
  }
}
