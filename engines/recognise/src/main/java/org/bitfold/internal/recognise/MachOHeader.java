package org.bitfold.internal.recognise;

import static org.bitfold.internal.format.Magic.has;
import static org.bitfold.internal.recognise.Fields.big;
import static org.bitfold.internal.recognise.Fields.bounded;
import static org.bitfold.internal.recognise.Fields.little;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Processor;

/** Reads the header of a macOS program or library, or of a universal file that holds several. */
final class MachOHeader {
  private static final String MAGIC_32 = "\316\372\355\376";
  private static final String MAGIC_64 = "\317\372\355\376";

  /** A Java class starts with the same four bytes, but a number of 45 or more follows them. */
  private static final String UNIVERSAL = "\312\376\272\276\0\0\0";

  /** A greater number of parts means that the file is not a universal one. */
  private static final int MAX_PARTS = 16;

  private static final int I386 = 7;
  private static final int X86_64 = 0x01000007;
  private static final int ARM64 = 0x0100000C;
  private static final int OBJECT_FILE = 1;
  private static final int SEGMENT_32 = 0x01;
  private static final int SEGMENT_64 = 0x19;
  private static final int ONLY_INSTRUCTIONS = 0x80000000;

  private MachOHeader() {}

  static boolean isAt(Source in) {
    return has(in, 0, MAGIC_64) || has(in, 0, MAGIC_32) || has(in, 0, UNIVERSAL);
  }

  static Finding read(Source in) throws CorruptDataException {
    if (has(in, 0, UNIVERSAL)) {
      return readUniversal(in);
    }
    long fileStart = in.streamOffset();
    int word = has(in, 0, MAGIC_64) ? 8 : 4;
    in.skip(4); // magic
    int machine = in.readInt();
    if (machine != I386 && machine != X86_64 && machine != ARM64) {
      return Finding.none("a Mach-O file is for neither x86 nor ARM64");
    }
    in.skip(4); // cpusubtype
    if (in.readInt() == OBJECT_FILE) {
      return Finding.none("a Mach-O file is not linked, so its calls have no targets");
    }
    int commands = in.readInt();
    in.skip(4 + word); // sizeofcmds, flags, and a reserved field in a 64-bit file
    Processor processor = machine == ARM64 ? Processor.ARM64 : Processor.X86;
    List<Region> code = new ArrayList<>();
    for (int i = 0; i < commands; i++) {
      int type = in.readInt();
      // The size of a command includes its type and the size itself.
      Source command = in.readSlice(in.readInt() - 2 * Integer.BYTES);
      if (type == (word == 8 ? SEGMENT_64 : SEGMENT_32)) {
        readSections(command, word, fileStart, processor, code);
      }
    }
    return Finding.of(code);
  }

  private static void readSections(
      Source segment, int word, long fileStart, Processor processor, List<Region> code)
      throws CorruptDataException {
    // A name, two addresses, two sizes, two sets of permissions, the count of sections, and flags.
    segment.skip(16 + 4 * word + 16);
    while (segment.hasRemaining()) {
      segment.skip(32); // sectname, segname
      long address = little(segment, word);
      long size = bounded(little(segment, word));
      long start = fileStart + little(segment, 4);
      segment.skip(12); // align, reloff, nreloc
      if ((segment.readInt() & ONLY_INSTRUCTIONS) != 0) {
        code.add(
            new Region(
                start, start + size, new Content.Code(processor, address), "Mach-O program"));
      }
      segment.skip(4 + word); // Reserved fields.
    }
  }

  private static Finding readUniversal(Source in) throws CorruptDataException {
    long fileStart = in.streamOffset();
    in.skip(UNIVERSAL.length());
    int count = in.readByte();
    if (count < 1 || count > MAX_PARTS) {
      return Finding.UNKNOWN;
    }
    List<Member> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      in.skip(8); // cputype, cpusubtype
      long start = fileStart + big(in, 4);
      parts.add(new Member(start, start + big(in, 4), "", true));
      in.skip(4); // align
    }
    parts.sort(Comparator.comparingLong(Member::start));
    return first(parts);
  }

  private static Finding first(List<Member> parts) {
    Member part = parts.get(0);
    if (parts.size() == 1) {
      return Finding.of(part);
    }
    long next = parts.get(1).start();
    return Finding.of(new Member(part.start(), Math.min(part.end(), next), "", true))
        .then(next, unread -> first(parts.subList(1, parts.size())));
  }
}
