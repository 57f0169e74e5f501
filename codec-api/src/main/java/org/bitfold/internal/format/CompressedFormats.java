package org.bitfold.internal.format;

import java.util.List;
import java.util.Optional;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/** Knows the first bytes of the formats whose content is compressed already. */
public final class CompressedFormats {
  private record Signature(int offset, String bytes, String name) {}

  /** Archives and general compressors are in {@link ForeignFormats}. */
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(0, "\277\360\035Z", "a Bitfold file"),
          new Signature(0, "Rar!\032\007", "a RAR file"),
          new Signature(0, "\377\330\377", "a JPEG picture"),
          new Signature(0, "\211PNG", "a PNG picture"),
          new Signature(0, "GIF8", "a GIF picture"),
          new Signature(8, "WEBP", "a WebP picture"),
          new Signature(4, "ftyp", "an MP4 or HEIF file"),
          new Signature(0, "\032E\337\243", "a Matroska file"),
          new Signature(0, "OggS", "an Ogg file"),
          new Signature(0, "fLaC", "a FLAC file"),
          new Signature(0, "ID3", "an MP3 file"),
          new Signature(0, "wOF", "a WOFF font"));

  private CompressedFormats() {}

  /** Returns what a file that starts here is, such as "a PNG picture", or null. */
  public static @Nullable String nameOf(Source start) {
    String name = ForeignFormats.nameOf(start);
    for (Signature signature : SIGNATURES) {
      if (Magic.has(start, signature.offset(), signature.bytes())) {
        name = signature.name();
      }
    }
    return name;
  }

  /** Returns a remark for whoever measures a file that starts here, if it is compressed. */
  public static Optional<String> remarkOn(Source start) {
    return Optional.ofNullable(nameOf(start))
        .map(name -> "looks like " + name + ", which is compressed already");
  }
}
