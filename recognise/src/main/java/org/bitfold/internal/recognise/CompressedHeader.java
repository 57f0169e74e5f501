package org.bitfold.internal.recognise;

import org.bitfold.codec.Source;
import org.bitfold.internal.format.CompressedFormats;

/** Knows compressed formats by their first bytes. Parts of such a file may still be plain. */
final class CompressedHeader {
  private CompressedHeader() {}

  /** Reads nothing, and leaves the source where it is. */
  static Finding read(Source in) {
    String name = CompressedFormats.nameOf(in);
    return name == null
        ? Finding.UNKNOWN
        : Finding.of(new Region(in.streamOffset(), Region.ENDLESS, new Content.Compressed(), name));
  }
}
