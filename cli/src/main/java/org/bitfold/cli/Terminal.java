package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Text for people. Whatever a file's name or content holds, it stays text here. */
final class Terminal {
  static final int INPUT = 0;
  static final int OUTPUT = 1;
  static final int ERROR = 2;

  private Terminal() {}

  /** Java 17 cannot ask this of a single stream, so the launcher tells, or Linux does. */
  static boolean isAttached(int descriptor) {
    String told = System.getProperty("bitfold.terminals");
    if (told != null) {
      return told.contains(Integer.toString(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | RuntimeException notLinux) {
      return false;
    }
  }

  /** Writes text that is already safe to standard output. */
  static void print(String text) throws IOException {
    new StandardOutput().write(text.getBytes(UTF_8));
  }

  static void warn(String message) {
    note("bitfold: " + message);
  }

  /** Writes one line to standard error. */
  static void note(String line) {
    System.err.writeBytes((escape(line) + "\n").getBytes(UTF_8));
    System.err.flush();
  }

  /** Spells out the characters that would move the cursor, start a line or reverse the text. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else if ((c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
