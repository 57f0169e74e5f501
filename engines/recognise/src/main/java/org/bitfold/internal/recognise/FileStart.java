package org.bitfold.internal.recognise;

import static org.bitfold.internal.format.Magic.has;

import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Hands the first bytes of a stream, or of a member, to the reader of their format. */
final class FileStart {
  /** This many bytes suffice to identify any of the formats. */
  static final int DECISIVE_LENGTH = TarHeader.SIZE;

  private FileStart() {}

  static Finding read(Source in) throws CorruptDataException {
    // A tar file starts with a member's name, which may look like any other header.
    if (TarHeader.isAt(in)) {
      return TarHeader.PLAIN.read(in);
    }
    if (has(in, 8, "WAVE")) {
      return WavChunk.readStart(in);
    }
    if (has(in, 0, "BM")) {
      return BmpHeader.read(in);
    }
    if (has(in, 0, "\177ELF")) {
      return ElfHeader.readStart(in);
    }
    if (has(in, 0, "MZ")) {
      return PeHeader.read(in);
    }
    if (MachOHeader.isAt(in)) {
      return MachOHeader.read(in);
    }
    if (has(in, 0, "\223NUMPY")) {
      return NpyHeader.read(in);
    }
    Finding compressed = CompressedHeader.read(in);
    return compressed.isUnknown() && has(in, 0, "P") ? NetpbmHeader.read(in) : compressed;
  }
}
