package org.bitfold.conformance.made;

import java.util.Random;

/** Made-up programs, whose many calls and loads go to few targets. */
public final class MachineCode {
  private static final int[] X86_LOADS = {0x8B, 0x8D, 0xFF};

  private MachineCode() {}

  public static byte[] generate(String processor, Random random, int length) {
    int[] targets = random.ints(12, 0, 1 << 16).map(target -> 4 * target).toArray();
    Pen code = new Pen();
    while (code.size() < length) {
      int target = targets[random.nextInt(targets.length)];
      if (processor.equals("x86")) {
        x86(code, random, target);
      } else {
        code.bits(arm64(code.size(), random, target), 32);
      }
    }
    return code.toByteArray();
  }

  private static void x86(Pen code, Random random, int target) {
    switch (random.nextInt(4)) {
      case 0 -> code.u8(0xE8).bits(target - (code.size() + 4L), 32);
      case 1 -> {
        code.u8(0x48).u8(X86_LOADS[random.nextInt(3)]).u8((8 * random.nextInt(8)) + 5);
        code.bits(target - (code.size() + 4L), 32);
      }
      case 2 -> code.u8(0x48).u8(0x89).u8(0xC0 + random.nextInt(64));
      default -> code.u8(random.nextInt(256));
    }
  }

  private static int arm64(int at, Random random, int target) {
    int pages = (target >> 12) - (at >> 12);
    return switch (random.nextInt(4)) {
      case 0 -> 0x9400_0000 | (((target - at) >> 2) & 0x3FF_FFFF);
      case 1 -> 0x9000_0000 | ((pages & 3) << 29) | (((pages >> 2) & 0x7_FFFF) << 5);
      case 2 -> 0xAA00_03E0 | random.nextInt(32);
      default -> random.nextInt();
    };
  }
}
