package org.bitfold.conformance.fuzz;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.conformance.made.Tar;

/**
 * Feeds {@code auto} an archive whose members are the input, repeated to great lengths. A fuzzer's
 * own inputs are too short to be cut into blocks, and seldom keep a tar header's checksum right.
 */
public final class ArchiveFuzzer {
  private static final int MEMBERS = 3;
  private static final String TYPES = "0000LxS5";

  private ArchiveFuzzer() {}

  /** The input is a level, a block size, each member's type and length, and the content. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    int start = 2 + MEMBERS;
    if (input.length <= start) {
      return;
    }
    Tar archive = new Tar();
    for (int i = 0; i < MEMBERS; i++) {
      int choice = input[2 + i] & 0xFF;
      byte[] member = new byte[1 + (choice / 8) * (choice / 8) * 150];
      // The second member lacks the content's header.
      int from = i == 1 ? (start + input.length) / 2 : start;
      for (int at = 0; at < member.length; at += input.length - from) {
        System.arraycopy(
            input, from, member, at, Math.min(input.length - from, member.length - at));
      }
      archive.add("m" + i, TYPES.charAt(choice % 8), member.length, member);
    }
    byte[] original = archive.toByteArray();
    // The levels between these differ only in the effort of lz77.
    int level = new int[] {1, 3, 3, 3, 3, 3, 4, 9}[input[0] & 7];
    Settings settings =
        Settings.defaults()
            .withThreads(1)
            .withLevel(level)
            .withBlockSize(20_000 + 2000 * (input[1] & 0xFF));
    if (!Arrays.equals(Bitfold.decompress(Bitfold.compress(original, settings)), original)) {
      throw new AssertionError("the bytes differ");
    }
  }

  static List<byte[]> seeds(byte[] original) {
    byte[] seed = Arrays.copyOf(new byte[] {1, 60, -120, 120, -8}, 2 + MEMBERS + original.length);
    System.arraycopy(original, 0, seed, 2 + MEMBERS, original.length);
    return List.of(seed);
  }
}
