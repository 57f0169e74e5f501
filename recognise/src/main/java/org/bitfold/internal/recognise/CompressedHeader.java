package org.bitfold.internal.recognise;

import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.ForeignFormats;

/** Knows compressed formats by their first bytes. Parts of such a file may still be plain. */
final class CompressedHeader {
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

  private CompressedHeader() {}

  /** Reads nothing, and leaves the source where it is. */
  static Finding read(Source in) {
    String name = ForeignFormats.nameOf(in);
    for (Signature signature : SIGNATURES) {
      if (Fields.has(in, signature.offset(), signature.bytes())) {
        name = signature.name();
      }
    }
    return name == null
        ? Finding.UNKNOWN
        : Finding.of(new Region(in.streamOffset(), Region.ENDLESS, new Content.Compressed(), name));
  }
}
