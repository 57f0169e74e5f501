package org.bitfold.internal.recognise;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Content.Numbers;
import org.bitfold.internal.recognise.PythonLiteral.Kind;

/**
 * Flattens a NumPy type into the fields of a record. A type has one of three forms:
 *
 * <pre>{@code
 * '<f4'                                 a number, a text or padding
 * (type, shape)                         a repeated type
 * [(name, type), (name, type, shape)]   a record
 * }</pre>
 *
 * So {@code [('id', '<i4'), ('p', [('x', '<f4'), ('y', '<i2')], (2,))]} has fields of 4, 4, 2, 4
 * and 2 bytes. Padding is a member like any other, and a name may be a pair of a title and a name.
 */
final class NpyType {
  /** A byte order, a kind other than Python objects, a size, and perhaps a unit of time. */
  private static final Pattern SCALAR =
      Pattern.compile("([<>|=]?)([a-zA-NP-Z])(\\d{1,6})(?:\\[\\w{1,16}])?");

  /** Python 2 puts an L after a long integer. */
  private static final Pattern SIZE = Pattern.compile("(\\d{1,18})L?");

  private final List<Field> fields = new ArrayList<>();

  private NpyType() {}

  /** Returns no fields if the type is malformed, holds objects, or has too many. */
  static List<Field> fields(PythonLiteral type) {
    NpyType flat = new NpyType();
    return flat.add(type) ? List.copyOf(flat.fields) : List.of();
  }

  /** Returns the sizes in a shape. One that is not a number counts as 0. */
  static List<Long> sizes(PythonLiteral shape) {
    List<Long> sizes = new ArrayList<>();
    for (PythonLiteral item : shape.is(Kind.WORD) ? List.of(shape) : shape.items()) {
      Matcher size = SIZE.matcher(item.text());
      sizes.add(size.matches() ? Long.parseLong(size.group(1)) : 0);
    }
    return sizes;
  }

  /** Multiplies sizes, up to {@link Region#ENDLESS}. */
  static long product(List<Long> sizes) {
    long product = 1;
    for (long size : sizes) {
      product = size != 0 && product > Region.ENDLESS / size ? Region.ENDLESS : product * size;
    }
    return product;
  }

  private boolean add(PythonLiteral type) {
    return switch (type.kind()) {
      case STRING -> addScalar(type.text());
      case TUPLE -> addRepeated(type.item(0), type.item(1));
      case LIST -> addMembers(type.items());
      default -> false;
    };
  }

  private boolean addMembers(List<PythonLiteral> members) {
    for (PythonLiteral member : members) {
      if (!addRepeated(member.item(1), member.item(2))) {
        return false;
      }
    }
    return true;
  }

  private boolean addRepeated(PythonLiteral type, PythonLiteral shape) {
    // Old versions write a dictionary of metadata in the place of a shape.
    long copies = shape.is(Kind.DICTIONARY) ? 1 : product(sizes(shape));
    int first = fields.size();
    return copies == 0 || (add(type) && repeatFrom(first, copies));
  }

  private boolean addScalar(String name) {
    Matcher scalar = SCALAR.matcher(name);
    if (!scalar.matches()) {
      return false;
    }
    char kind = scalar.group(2).charAt(0);
    // The size of Unicode text counts characters of four bytes.
    int size = Integer.parseInt(scalar.group(3)) * (kind == 'U' ? 4 : 1);
    if (size == 0) {
      return true;
    }
    int bytes =
        switch (kind) {
          case 'U' -> 4;
          case 'c' -> size / 2;
          case 'S', 'V' -> 1;
          default -> size;
        };
    // Long doubles and other odd sizes are taken a byte at a time.
    bytes = bytes < 1 || bytes > Long.BYTES || size % bytes != 0 ? 1 : bytes;
    fields.add(new Field(bytes, scalar.group(1).equals(">")));
    return repeatFrom(fields.size() - 1, size / bytes);
  }

  /** Makes the last fields stand this many times, unless the record would get too many. */
  private boolean repeatFrom(int first, long copies) {
    int each = fields.size() - first;
    if (each > 0 && copies > (Numbers.MAX_FIELDS - first) / each) {
      return false;
    }
    for (int i = 0; i < each * (copies - 1); i++) {
      fields.add(fields.get(first + i));
    }
    return true;
  }
}
