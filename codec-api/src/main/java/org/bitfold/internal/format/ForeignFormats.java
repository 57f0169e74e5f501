package org.bitfold.internal.format;

import java.util.Arrays;
import java.util.HexFormat;
import org.bitfold.NotBitfoldException;

/**
 * Names other compressed formats by their first bytes, so that an error can point to their tool.
 */
public final class ForeignFormats {
  private static final String[][] KNOWN = {
    {"1f8b", "a gzip file", "gzip -d"},
    {"1f9d", "a Unix .Z file", "bitfold decompress"},
    {"504b0304", "a zip file", "unzip"},
    {"504b0506", "a zip file", "unzip"},
    {"fd377a585a00", "an xz file", "xz -d"},
    {"28b52ffd", "a zstd file", "zstd -d"},
    {"425a68", "a bzip2 file", "bzip2 -d"},
    {"04224d18", "an LZ4 file", "lz4 -d"},
    {"377abcaf271c", "a 7z file", "7z x"},
  };

  private ForeignFormats() {}

  public static boolean isKnown(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    return Arrays.stream(KNOWN).anyMatch(format -> hex.startsWith(format[0]));
  }

  public static NotBitfoldException notBitfold(byte[] start) {
    if (start.length == 0) {
      return new NotBitfoldException("not a Bitfold file: it is empty");
    }
    String hex = HexFormat.of().formatHex(start);
    for (String[] format : KNOWN) {
      if (hex.startsWith(format[0])) {
        return new NotBitfoldException(
            "not a Bitfold file but " + format[1] + "; use " + format[2]);
      }
    }
    return new NotBitfoldException(
        "not a Bitfold file: it starts with "
            + hex.substring(0, Math.min(8, hex.length()))
            + ", expected bff01d5a");
  }
}
