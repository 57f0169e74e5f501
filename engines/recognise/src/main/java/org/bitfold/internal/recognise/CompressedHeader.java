package org.bitfold.internal.recognise;

import org.bitfold.codec.Source;
import org.bitfold.internal.format.CompressedFormats;

/** Detects compressed formats by their magic numbers. Parts of such a file may be uncompressed. */
final class CompressedHeader {
  private CompressedHeader() {}

  /** Does not advance the source. */
  static Finding read(Source in) {
    String name = CompressedFormats.nameOf(in);
    return name == null
        ? Finding.UNKNOWN
        : Finding.of(new Region(in.streamOffset(), Region.ENDLESS, new Content.Compressed(), name));
  }
}
