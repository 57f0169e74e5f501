package org.bitfold.conformance.twin.entropy;

import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.InvalidDataException;

/** Prefix-coded bytes, which the document writes as prefix(n). */
public final class PrefixTwin {
  private static final int MAX_LENGTH = 12;

  public record Code(int length, int bits) {}

  private PrefixTwin() {}

  /** Leaves the cursor just after the last segment, so that other formats can embed this one. */
  public static byte[] decode(Cursor in, int n) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < n) {
      long start = in.varint();
      long count = start / 4;
      rejectIf(
          count < 1 || count > Math.min(1 << 18, n - out.size()),
          "a segment's count is out of range");
      out.writeBytes(segment(in, (int) (start % 4), (int) count));
    }
    return out.toByteArray();
  }

  private static byte[] segment(Cursor in, int mode, int count) {
    return switch (mode) {
      case 0 -> in.bytes(count);
      case 1 -> repeat(in.u8(), count);
      case 2 -> streams(in, canonicalCodes(lengthTable(in, 256)), count);
      default -> throw new InvalidDataException("a segment has mode 3");
    };
  }

  private static byte[] repeat(int value, int count) {
    byte[] out = new byte[count];
    Arrays.fill(out, (byte) value);
    return out;
  }

  public static int[] lengthTable(Cursor in, int symbols) {
    int[] lengths = new int[symbols];
    int last = 8;
    int value = 0;
    while (value < symbols) {
      int field = in.bits(2);
      if (field == 3 && in.bit() == 1) {
        value += unusedRun(in);
        rejectIf(value > symbols, "a run passes the last value");
      } else {
        last =
            switch (field) {
              case 0 -> last;
              case 1, 2 -> in.bit() == 0 ? last + field : last - field;
              default -> in.bits(4);
            };
        rejectIf(last < 1 || last > MAX_LENGTH, "a code length is out of range");
        lengths[value++] = last;
      }
    }
    in.skipPadding();
    return lengths;
  }

  private static int unusedRun(Cursor in) {
    int width = 0;
    while (in.bit() == 0) {
      width++;
      rejectIf(width > 8, "a run passes the last value");
    }
    return (1 << width) + in.bits(width);
  }

  public static Map<Code, Integer> canonicalCodes(int[] lengths) {
    Map<Code, Integer> values = new HashMap<>();
    int next = 0;
    for (int length = 1; length <= MAX_LENGTH; length++) {
      next *= 2;
      for (int value = 0; value < lengths.length; value++) {
        if (lengths[value] == length) {
          // Codes run out just when the sum of 2^-length passes 1.
          rejectIf(next >= (1 << length), "the lengths ask for more codes than there are");
          values.put(new Code(length, next++), value);
        }
      }
    }
    rejectIf(values.isEmpty(), "no value has a code");
    return values;
  }

  private static byte[] streams(Cursor in, Map<Code, Integer> values, int count) {
    byte[] out = new byte[count];
    int streams = count < 1024 ? 1 : 4;
    for (int i = 0; i < streams; i++) {
      Cursor stream = in.slice(in.u24());
      for (int at = count * i / streams; at < count * (i + 1) / streams; at++) {
        out[at] = (byte) nextValue(stream, values);
      }
      stream.skipPadding();
      stream.expectEnd("a stream of codes");
    }
    return out;
  }

  public static int nextValue(Cursor stream, Map<Code, Integer> values) {
    int bits = 0;
    for (int length = 1; length <= MAX_LENGTH; length++) {
      bits = 2 * bits + stream.bit();
      Integer value = values.get(new Code(length, bits));
      if (value != null) {
        return value;
      }
    }
    throw new InvalidDataException("bits start no code");
  }
}
