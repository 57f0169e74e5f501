package org.bitfold.cli.print;

import java.util.Locale;

/** Writes sizes for people. */
public final class Sizes {
  private Sizes() {}

  /** Avoids {@code String.format}, whose first use costs more than compressing a small file. */
  public static String show(long bytes) {
    int unit = (63 - Long.numberOfLeadingZeros(bytes | 1)) / 10;
    return unit == 0
        ? bytes + " B"
        : oneDecimal((double) bytes / (1L << (10 * unit))) + " " + "KMGTPE".charAt(unit - 1) + "iB";
  }

  public static String percent(long part, long whole) {
    return oneDecimal(100.0 * part / whole) + "%";
  }

  public static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  private static String oneDecimal(double value) {
    long tenths = Math.round(10 * value);
    return tenths / 10 + "." + tenths % 10;
  }
}
