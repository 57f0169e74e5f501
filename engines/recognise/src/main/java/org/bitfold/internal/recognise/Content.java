package org.bitfold.internal.recognise;

import java.util.List;

/** What a {@link Region} holds. Its {@code toString} describes it to a user. */
public sealed interface Content
    permits Layout,
        Content.Numbers,
        Content.Records,
        Content.Code,
        Content.Compressed,
        Content.Rows {
  /** Returns whether it was told by so little that a sample should confirm it. */
  default boolean isGuess() {
    return false;
  }

  /** Returns whether both can share a block and a codec. */
  default boolean resembles(Content other) {
    return getClass() == other.getClass();
  }

  /** An integer or a floating-point number of 1 to 8 bytes. */
  record Field(int bytes, boolean bigEndian) {}

  /**
   * Records of numbers whose fields are known. A plain array has one field.
   *
   * @param channels how many records make a pixel or an instant of sound, or 1
   * @param width the pixels in a row, or 0 if there are no rows
   */
  record Numbers(List<Field> fields, int channels, int width) implements Content {
    public static final int MAX_FIELDS = 4096;

    public int recordBytes() {
      int sum = 0;
      for (Field field : fields) {
        sum += field.bytes();
      }
      return sum;
    }

    @Override
    public String toString() {
      if (fields.size() > 1) {
        return "records of " + fields.size() + " numbers in " + recordBytes() + " bytes";
      }
      return (width > 0 ? width + " wide, " : "")
          + (channels > 1 ? channels + " channels of " : "")
          + 8 * recordBytes()
          + "-bit numbers";
    }
  }

  /**
   * Records of {@code stride} bytes that hold numbers. The offsets of their fields are not known.
   */
  record Records(int stride) implements Content {
    @Override
    public boolean isGuess() {
      return true;
    }

    @Override
    public String toString() {
      return "numbers at a stride of " + stride + (stride == 1 ? " byte" : " bytes");
    }
  }

  /** The processors whose code is told apart. */
  enum Processor {
    X86,
    ARM64
  }

  /**
   * Machine code whose call targets a linker has filled in.
   *
   * @param address where the region's first byte is loaded
   */
  record Code(Processor processor, long address) implements Content {
    @Override
    public boolean resembles(Content other) {
      return other instanceof Code code && code.processor == processor;
    }

    @Override
    public String toString() {
      return processor == Processor.X86 ? "x86 code" : "ARM64 code";
    }
  }

  /** The ways in which records are laid out. */
  enum Syntax {
    DELIMITED,
    SQL,
    JSON,
    XML,
    /** Lines such as <code>name{label="x"} 12</code>. */
    METRICS,
    /** Lines whose cells have fixed places. */
    FIXED,
    /** Records that each have the same number of lines. */
    STANZAS,
    SQLITE,
    LOG,
    /** Lines that are largely digits, such as measurements in aligned columns. */
    FIGURES,
    /** Lines with numbers but no times. They may be records, or source code. */
    LINES
  }

  /**
   * Text that repeats a pattern of values, or the pages of a database.
   *
   * @param separator the byte between the cells of delimited text, the byte that starts a stanza,
   *     or 0
   * @param cells the cells in most rows of delimited text, the lines of a stanza, the bytes of a
   *     page, or 0
   */
  record Rows(Syntax syntax, int separator, int cells) implements Content {
    @Override
    public boolean isGuess() {
      return syntax == Syntax.LINES;
    }

    @Override
    public boolean resembles(Content other) {
      return other instanceof Rows rows && rows.syntax == syntax && rows.cells == cells;
    }

    @Override
    public String toString() {
      return switch (syntax) {
        case DELIMITED -> "a table of " + cells + " columns";
        case SQL -> "rows of SQL";
        case JSON -> "JSON";
        case XML -> "XML";
        case METRICS -> "metrics";
        case FIXED -> "lines of fixed width";
        case STANZAS -> "records of " + cells + " lines";
        case SQLITE -> "a SQLite database";
        case LOG -> "lines of a log";
        case FIGURES -> "lines of figures";
        case LINES -> "lines with numbers";
      };
    }
  }

  /** The output of another compressor. */
  record Compressed() implements Content {
    @Override
    public String toString() {
      return "compressed already";
    }
  }
}
