package org.bitfold.internal.format;

import java.util.HexFormat;
import java.util.List;
import org.bitfold.FileFormat;
import org.bitfold.NotBitfoldException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.jspecify.annotations.Nullable;

/**
 * Names other compressed formats by their first bytes, so that an error can point to their tool.
 */
public final class ForeignFormats {
  private record Format(String magicInHex, String name, String tool) {}

  private static final List<Format> KNOWN =
      List.of(
          new Format("1f8b", "a gzip file", "GzipInputStream"),
          new Format("1f9d", "a Unix .Z file", "UnixCompress"),
          new Format("504b0304", "a zip file", "unzip"),
          new Format("504b0506", "a zip file", "unzip"),
          new Format("fd377a585a00", "an xz file", "xz -d"),
          new Format("28b52ffd", "a zstd file", "zstd -d"),
          new Format("425a68", "a bzip2 file", "bzip2 -d"),
          new Format("04224d18", "an LZ4 file", "lz4 -d"),
          new Format("377abcaf271c", "a 7z file", "7z x"));

  public static final int LONGEST_MAGIC = 6;

  private ForeignFormats() {}

  /** Returns what a file that starts here is, such as "a gzip file", or null. */
  public static @Nullable String nameOf(Source start) {
    int end = Math.min(start.limit(), start.position() + LONGEST_MAGIC);
    Format format = find(HexFormat.of().formatHex(start.array(), start.position(), end));
    return format == null ? null : format.name();
  }

  private static @Nullable Format find(String hex) {
    for (Format format : KNOWN) {
      if (hex.startsWith(format.magicInHex())) {
        return format;
      }
    }
    return null;
  }

  /** Returns the error for a start that none of the installed formats has. */
  public static NotBitfoldException inNoneOf(List<FileFormat> installed, byte[] start) {
    String other = nameOf(Source.of(start));
    String found =
        start.length == 0
            ? "it is empty"
            : other != null
                ? "it is " + other
                : "it starts with " + HexFormat.of().formatHex(start);
    List<String> names = installed.stream().map(FileFormat::name).toList();
    return new NotBitfoldException(
        "not in an installed format (" + String.join(", ", names) + "): " + found, other != null);
  }

  public static NotBitfoldException notBitfold(byte[] start) {
    if (start.length == 0) {
      return new NotBitfoldException("not a Bitfold file: it is empty");
    }
    if (start.length >= Integer.BYTES && Words.getInt(start, 0) == Marker.OF_DICTIONARY) {
      return new NotBitfoldException("not a compressed file but a Bitfold dictionary");
    }
    String hex = HexFormat.of().formatHex(start);
    Format format = find(hex);
    if (format != null) {
      return new NotBitfoldException(
          "not a Bitfold file but " + format.name() + "; use " + format.tool(), true);
    }
    return new NotBitfoldException(
        "not a Bitfold file: it starts with "
            + hex.substring(0, Math.min(2 * Marker.LENGTH, hex.length()))
            + ", expected bff01d5a");
  }
}
