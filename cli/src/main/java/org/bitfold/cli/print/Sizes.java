package org.bitfold.cli.print;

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

  private static String oneDecimal(double value) {
    long tenths = Math.round(10 * value);
    return tenths / 10 + "." + tenths % 10;
  }
}
