package org.bitfold.internal.recognise;

import static org.bitfold.internal.recognise.Fields.little;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Processor;

/** Reads the headers of a Windows program or library. Its object files have no "MZ". */
final class PeHeader {
  /** Where the DOS header gives the offset of the PE header. */
  private static final int POINTER_AT = 0x3C;

  private static final int I386 = 0x14C;
  private static final int AMD64 = 0x8664;
  private static final int ARM64 = 0xAA64;
  private static final int MAY_EXECUTE = 0x20000000;

  private PeHeader() {}

  static Finding read(Source in) throws CorruptDataException {
    long fileStart = in.streamOffset();
    in.skip(POINTER_AT);
    return Finding.next(fileStart + little(in, 4), header -> readSections(header, fileStart));
  }

  private static Finding readSections(Source in, long fileStart) throws CorruptDataException {
    if (!Fields.text(in, 4).equals("PE\0\0")) {
      return Finding.UNKNOWN;
    }
    long machine = little(in, 2);
    if (machine != I386 && machine != AMD64 && machine != ARM64) {
      return Finding.none("a PE file is for neither x86 nor ARM64");
    }
    Processor processor = machine == ARM64 ? Processor.ARM64 : Processor.X86;
    long sections = little(in, 2);
    in.skip(12); // TimeDateStamp, PointerToSymbolTable, NumberOfSymbols
    int optionalHeader = (int) little(in, 2);
    in.skip(2 + optionalHeader); // Characteristics, and the optional header
    List<Region> code = new ArrayList<>();
    for (int i = 0; i < sections; i++) {
      in.skip(12); // Name, VirtualSize
      long address = little(in, 4);
      long size = little(in, 4);
      long start = fileStart + little(in, 4);
      in.skip(12); // The offsets and counts of relocations and line numbers.
      if ((in.readInt() & MAY_EXECUTE) != 0) {
        code.add(
            new Region(start, start + size, new Content.Code(processor, address), "PE program"));
      }
    }
    return Finding.of(code);
  }
}
