package org.bitfold.internal.recognise;

import static org.bitfold.internal.recognise.Fields.bounded;
import static org.bitfold.internal.recognise.Fields.little;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Processor;

/**
 * Reads the header of an ELF file, and then its table of segments. Sections would locate code more
 * exactly, but their table comes last, too late for a pipe.
 *
 * @param word the bytes in an address: 4 or 8
 */
record ElfHeader(long fileStart, Processor processor, int word, int entrySize, int entries)
    implements HeaderReader {
  private static final int EXECUTABLE = 2;
  private static final int SHARED = 3;
  private static final int I386 = 3;
  private static final int X86_64 = 62;
  private static final int AARCH64 = 183;
  private static final int LOADED = 1;
  private static final int MAY_EXECUTE = 1;
  private static final int CLASS_64 = 2;

  static Finding readStart(Source in) throws CorruptDataException {
    long fileStart = in.streamOffset();
    in.skip(4); // The magic number.
    int word = in.readByte() == CLASS_64 ? 8 : 4;
    in.skip(11); // The rest of e_ident.
    long type = little(in, 2);
    long machine = little(in, 2);
    if (machine != I386 && machine != X86_64 && machine != AARCH64) {
      return Finding.none("an ELF file is for neither x86 nor ARM64");
    }
    if (type != EXECUTABLE && type != SHARED) {
      return Finding.none("an ELF file is not linked, so its calls have no targets");
    }
    in.skip(4 + word); // e_version, e_entry
    long table = bounded(little(in, word));
    in.skip(word + 6); // e_shoff, e_flags, e_ehsize
    int entrySize = (int) little(in, 2);
    int entries = (int) little(in, 2);
    // An entry has six words, a type and flags.
    if (entrySize < 6 * word + 8) {
      return Finding.none("an ELF file has no table of segments");
    }
    Processor processor = machine == AARCH64 ? Processor.ARM64 : Processor.X86;
    return Finding.next(
        fileStart + table, new ElfHeader(fileStart, processor, word, entrySize, entries));
  }

  @Override
  public Finding read(Source in) throws CorruptDataException {
    List<Region> code = new ArrayList<>();
    for (int i = 0; i < entries; i++) {
      Source entry = in.readSlice(entrySize);
      int type = entry.readInt();
      // The flags come second in a 64-bit file, and after the sizes in a 32-bit one.
      int flags = word == 8 ? entry.readInt() : 0;
      long start = fileStart + bounded(little(entry, word));
      long address = little(entry, word);
      entry.skip(word); // p_paddr
      long size = bounded(little(entry, word));
      entry.skip(word); // p_memsz
      flags = word == 8 ? flags : entry.readInt();
      if (type == LOADED && (flags & MAY_EXECUTE) != 0) {
        code.add(
            new Region(start, start + size, new Content.Code(processor, address), "ELF program"));
      }
    }
    return Finding.of(code);
  }
}
