package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.Base64Style;
import org.bitfold.internal.records.format.Binary;
import org.bitfold.internal.records.format.Decimal;
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.format.Field;
import org.bitfold.internal.records.format.Grouping;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Notation;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Tag;
import org.jspecify.annotations.Nullable;

/** Reads a list of texts: first its nested lists, then the step that combines them. */
final class TextReader extends ListReader {
  private final Heap heap;
  private final NumberReader numbers;
  private final TextSteps steps;
  private final long[] printed = new long[DecimalPrinter.TABLE_SIZE];

  TextReader(Frame frame, Heap heap, NumberReader numbers) {
    super(frame);
    this.heap = heap;
    this.numbers = numbers;
    steps = new TextSteps(heap);
  }

  @Override
  void fill(Tag tag, Longs list) throws IOException {
    switch (tag) {
      case SAME_TEXT -> list.fill(readPooled());
      case TERMINATED -> steps.takeTerminated((byte) frame.in().readByte(), list);
      case SIZED -> steps.takeSized(numbers.read(list));
      case DICTIONARY -> {
        Longs entries = frame.takeCounted("the number of entries", 1, list.count());
        if (frame.dialect() == Dialect.COLUMNS) {
          read(entries);
          NumberSteps.lookUp(numbers.read(list), entries);
        } else {
          NumberSteps.lookUp(numbers.read(list), read(entries));
        }
      }
      case PATCH -> {
        Longs runs = numbers.read(frame.takeCounted("the number of exceptions", 1, list.count()));
        NumberSteps.patch(runs, readAside(runs), read(list));
      }
      case WRAP -> steps.wrap(readPooled(), readPooled(), read(list));
      case DECIMAL, HEX, PICTURE -> print(readNumerals(tag), numbers.read(list));
      case SPLICE ->
          steps.splice(
              frame.readKeptTexts(),
              numbers.read(frame.take(list.count())),
              readAside(list),
              read(list));
      case GROUPED -> steps.dress(readGrouping(), read(list));
      case JOIN -> readJoin(list, null).printEach(heap);
      case NOTATED -> steps.printDoubles(readNotation(), numbers.read(list), printed);
      case PADDED ->
          steps.pad(frame.in().readByte(), frame.readFlag("the side of the padding"), read(list));
      case BASE64 ->
          steps.printBase64(
              new Base64Style(
                  frame.readFlag("the flag for URLs"), frame.readFlag("the flag for padding")),
              numbers.read(list));
      case BINARY ->
          steps.printBinary(
              new Binary(
                  frame.readByte("the manner of binary numbers", Binary.INTEGER, Binary.DOUBLE),
                  frame.readByte("the least width of an integer", 0, Binary.MAX_WIDTH)),
              numbers.read(list));
      default ->
          throw new CorruptDataException(
              "a list of texts has the tag " + tag.code() + ", which is for numbers");
    }
  }

  /** Reads a join up to its columns. {@code records} receives the template of each record. */
  Join readTemplates(Longs records) throws IOException {
    Longs literals = frame.takeCounted("the number of steps", 1, Integer.MAX_VALUE);
    Longs cursors = frame.takeCounted("the number of columns", 0, literals.count());
    Longs columns = frame.take(literals.count());
    Longs spare = frame.take(literals.count());
    Join join = new Join(read(literals), numbers.read(columns), numbers.read(records), cursors);
    join.countValues(spare);
    return join;
  }

  /** Reads all the lists of a join. Only the frame's own join can have a directory. */
  Join readJoin(Longs records, @Nullable DirectoryCheck directory) throws IOException {
    Join join = readTemplates(records);
    Longs cursors = join.cursors();
    for (int column = 0; column < cursors.count(); column++) {
      if (directory != null) {
        directory.beginColumn(place(column));
      }
      cursors.set(column, read(frame.take(cursors.get(column))).from());
    }
    if (directory != null) {
      directory.finish(place(cursors.count()));
    }
    return join;
  }

  Directory.Place place(int columns) {
    return new Directory.Place(columns, frame.in().position(), frame.lists(), heap.poolTaken());
  }

  Numerals readNumerals(Tag tag) throws CorruptDataException {
    if (tag == Tag.DECIMAL) {
      return new Numerals.Decimals(readDecimal());
    } else if (tag == Tag.HEX) {
      return new Numerals.Hex(
          frame.readByte("the least digits of a hex number", 1, PayloadLimits.MAX_HEX_DIGITS),
          frame.readFlag("the flag for capitals"));
    }
    int length = frame.readByte("a picture's length", 1, Field.MAX_PICTURE_LENGTH);
    return new Numerals.Picture(heap.pooled(length), List.of(readFields(length)));
  }

  Longs print(Numerals numerals, Longs list) throws CorruptDataException {
    if (numerals instanceof Numerals.Hex hex) {
      steps.printHex(hex.minDigits(), hex.capitals(), list);
    } else if (numerals instanceof Numerals.Picture picture) {
      new PicturePrinter(picture.text(), picture.fields().toArray(new Field[0]), heap).print(list);
    } else if (list.count() > 0) {
      new DecimalPrinter(((Numerals.Decimals) numerals).format(), heap, printed).print(list);
    }
    return list;
  }

  long readPooled() throws CorruptDataException {
    return heap.pooled(frame.in().readVarint());
  }

  private Decimal readDecimal() throws CorruptDataException {
    int scale = frame.readByte("a decimal's scale", 0, Decimal.MAX_DIGITS);
    return new Decimal(
        scale,
        frame.readByte("the least digits of a fraction", 0, scale),
        frame.readByte("the least digits of an integer", 0, Decimal.MAX_DIGITS),
        (byte) frame.in().readByte());
  }

  private Notation readNotation() throws CorruptDataException {
    int rounding = frame.readByte("the rounding of doubles", Notation.SHORTEST, Notation.PLACES);
    return new Notation(
        rounding,
        switch (rounding) {
          case Notation.SIGNIFICANT, Notation.SIGNIFICANT_WITH_ZEROS ->
              frame.readByte("the number of digits", 1, Notation.MAX_DIGITS);
          case Notation.PLACES -> readPlaces();
          default -> 0;
        },
        (byte) frame.in().readByte(),
        new Notation.Plain(
            -readPlaces(),
            frame.readByte("the most digits of a plain integer", 0, Notation.MAX_PLACES + 1) - 1,
            readPlaces(),
            frame.readFlag("the flag for bare fractions")),
        new Notation.Scientific(
            readPlaces(),
            (byte) frame.in().readByte(),
            frame.readFlag("the flag for a plus"),
            frame.readByte("the least digits of an exponent", 1, Notation.MAX_EXPONENT_DIGITS)));
  }

  private int readPlaces() throws CorruptDataException {
    return frame.readByte("a number of places", 0, Notation.MAX_PLACES);
  }

  private Grouping readGrouping() throws CorruptDataException {
    int quoting = frame.readByte("the manner of quoting", Grouping.NEVER, Grouping.ALWAYS);
    int length = frame.readByte("a separator's length", 0, Grouping.MAX_SEPARATOR);
    int separator = 0;
    for (int i = 0; i < length; i++) {
      separator |= frame.in().readByte() << (Byte.SIZE * i);
    }
    return new Grouping(separator, length, quoting);
  }

  private Field[] readFields(int length) throws CorruptDataException {
    Field[] fields = new Field[frame.readByte("the number of fields", 1, length)];
    // One bit for each byte of the picture, set once a field covers that byte.
    long covered = 0;
    for (int i = 0; i < fields.length; i++) {
      int offset = frame.readByte("a field's offset", 0, length - 1);
      int width =
          frame.readByte("a field's width", 1, Math.min(Decimal.MAX_DIGITS, length - offset));
      long least = frame.in().readVarint();
      long radix = frame.in().readVarint();
      long places = Branchless.lowBitsOfLong(width) << offset;
      if (radix == 0 || radix > Decimal.powerOfTen(width) - least || (covered & places) != 0) {
        throw new CorruptDataException("a picture's field overlaps another, or is too narrow");
      }
      covered |= places;
      fields[i] = new Field(offset, width, least, radix);
    }
    return fields;
  }
}
