package org.bitfold.conformance.made;

/** Wraps machine code in the least header that says where it is. The code starts at 512. */
public enum Programs {
  ELF_32,
  ELF_64,
  PE,
  MACH_O;

  public static final int CODE_AT = 512;
  public static final int ADDRESS = 0x4000;

  public byte[] linked(String processor, byte[] code) {
    return file(processor.equals("x86"), code, true);
  }

  /** A Windows object file has no header that marks it as one. */
  public byte[] unlinked(String processor, byte[] code) {
    return this == PE ? code : file(processor.equals("x86"), code, false);
  }

  /** Returns a macOS file that holds several programs, each at a multiple of 4096. */
  public static byte[] universal(byte[]... programs) {
    Pen file = new Pen().text("\312\376\272\276\0\0\0").u8(programs.length);
    Pen parts = new Pen();
    for (byte[] program : programs) {
      file.bits(0, 64).bits(Integer.reverseBytes(4096 + parts.size()), 32);
      file.bits(Integer.reverseBytes(program.length), 32).bits(0, 32);
      parts.bytes(program).zerosTo((parts.size() + 4095) & -4096);
    }
    return file.zerosTo(4096).bytes(parts.toByteArray()).toByteArray();
  }

  private byte[] file(boolean x86, byte[] code, boolean linked) {
    Pen header =
        switch (this) {
          case ELF_32 -> elf(32, x86 ? 3 : 183, linked, code.length);
          case ELF_64 -> elf(64, x86 ? 62 : 183, linked, code.length);
          case PE -> pe(x86 ? 0x8664 : 0xAA64, code.length);
          case MACH_O -> machO(x86 ? 0x0100_0007 : 0x0100_000C, linked, code.length);
        };
    return header.zerosTo(CODE_AT).bytes(code).toByteArray();
  }

  private static Pen elf(int word, int machine, boolean linked, int length) {
    Pen file = new Pen().text("\177ELF").u8(word / 32).u8(1).u8(1).zerosTo(16);
    file.bits(linked ? 3 : 1, 16).bits(machine, 16).bits(1, 32);
    file.bits(ADDRESS, word).bits(64, word).bits(0, word).bits(0, 48);
    file.bits(word == 64 ? 56 : 32, 16).bits(1, 16).zerosTo(64);
    file.bits(1, 32).bits(5, word - 32).bits(CODE_AT, word).bits(ADDRESS, word).bits(0, word);
    return file.bits(length, word).bits(length, word).bits(5, 64 - word);
  }

  private static Pen pe(int machine, int length) {
    Pen file = new Pen().text("MZ").zerosTo(60).bits(128, 32).zerosTo(128);
    file.text("PE\0\0").bits(machine, 16).bits(1, 16).zerosTo(148).bits(240, 16).zerosTo(392);
    file.text(".text\0\0\0").bits(length, 32).bits(ADDRESS, 32).bits(length, 32);
    return file.bits(CODE_AT, 32).zerosTo(428).bits(0x6000_0020, 32);
  }

  private static Pen machO(int machine, boolean linked, int length) {
    Pen file = new Pen().bits(0xFEED_FACF, 32).bits(machine, 64).bits(linked ? 2 : 1, 32);
    file.bits(1, 32).bits(152, 32).zerosTo(32);
    file.bits(0x19, 32).bits(152, 32).text("__TEXT").zerosTo(96).bits(1, 64);
    file.text("__text").zerosTo(136).bits(ADDRESS, 64).bits(length, 64).bits(CODE_AT, 32);
    return file.zerosTo(168).bits(0x8000_0400, 32);
  }
}
