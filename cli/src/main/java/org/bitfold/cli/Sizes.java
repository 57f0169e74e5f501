package org.bitfold.cli;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads sizes such as {@code 4M}, {@code 4MiB} and {@code 4m}, and writes them for people. */
final class Sizes implements CommandLine.ITypeConverter<Long> {
  private static final String UNITS = "KMGT";

  @Override
  public Long convert(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMGT])I?)?B?")
            .matcher(text.strip().toUpperCase(Locale.ROOT));
    if (size.matches()) {
      int shift = size.group(2) == null ? 0 : 10 * (UNITS.indexOf(size.group(2)) + 1);
      BigInteger bytes =
          new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1L << shift)).toBigInteger();
      if (bytes.bitLength() < Long.SIZE && (shift > 0 || !size.group(1).contains("."))) {
        return bytes.longValue();
      }
    }
    throw new CommandLine.TypeConversionException(
        "'" + text + "' is not a size such as 4096, 64K or 4MiB");
  }

  /** Avoids {@code String.format}, whose first use costs more than compressing a small file. */
  static String show(long bytes) {
    int unit = (63 - Long.numberOfLeadingZeros(bytes | 1)) / 10;
    return unit == 0
        ? bytes + " B"
        : oneDecimal((double) bytes / (1L << (10 * unit))) + " " + "KMGTPE".charAt(unit - 1) + "iB";
  }

  static String oneDecimal(double value) {
    long tenths = Math.round(10 * value);
    return tenths / 10 + "." + tenths % 10;
  }
}
