package org.bitfold.internal.format;

import java.util.HexFormat;
import org.bitfold.NotBitfoldException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.jspecify.annotations.Nullable;

/**
 * Names other compressed formats by their first bytes, so that an error can point to their tool.
 */
public final class ForeignFormats {
  private static final String[][] KNOWN = {
    {"1f8b", "a gzip file", "GzipInputStream"},
    {"1f9d", "a Unix .Z file", "UnixCompress"},
    {"504b0304", "a zip file", "unzip"},
    {"504b0506", "a zip file", "unzip"},
    {"fd377a585a00", "an xz file", "xz -d"},
    {"28b52ffd", "a zstd file", "zstd -d"},
    {"425a68", "a bzip2 file", "bzip2 -d"},
    {"04224d18", "an LZ4 file", "lz4 -d"},
    {"377abcaf271c", "a 7z file", "7z x"},
  };

  public static final int LONGEST_MAGIC = 6;

  private ForeignFormats() {}

  public static boolean isKnown(byte[] start) {
    return nameOf(Source.of(start)) != null;
  }

  /** Returns what a file that starts here is, such as "a gzip file", or null. */
  public static @Nullable String nameOf(Source start) {
    int end = Math.min(start.limit(), start.position() + LONGEST_MAGIC);
    String[] format = find(HexFormat.of().formatHex(start.array(), start.position(), end));
    return format == null ? null : format[1];
  }

  private static String @Nullable [] find(String hex) {
    for (String[] format : KNOWN) {
      if (hex.startsWith(format[0])) {
        return format;
      }
    }
    return null;
  }

  public static NotBitfoldException notBitfold(byte[] start) {
    if (start.length == 0) {
      return new NotBitfoldException("not a Bitfold file: it is empty");
    }
    if (start.length >= Integer.BYTES && Words.getInt(start, 0) == Marker.OF_DICTIONARY) {
      return new NotBitfoldException("not a compressed file but a Bitfold dictionary");
    }
    String hex = HexFormat.of().formatHex(start);
    String[] format = find(hex);
    if (format != null) {
      return new NotBitfoldException("not a Bitfold file but " + format[1] + "; use " + format[2]);
    }
    return new NotBitfoldException(
        "not a Bitfold file: it starts with "
            + hex.substring(0, Math.min(8, hex.length()))
            + ", expected bff01d5a");
  }
}
