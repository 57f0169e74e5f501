package org.bitfold.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.file.Input;
import org.jspecify.annotations.Nullable;

/**
 * Gives back the bytes that were typed for an argument. Java replaces those that are not text in
 * the locale, so they are fetched from the system.
 */
public final class TypedBytes {
  private static final Charset CHARSET = Charset.forName(System.getProperty("native.encoding"));

  private static final char REPLACEMENT = 0xFFFD;
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  /** The words that no call has taken yet, with one char for each byte. */
  private @Nullable List<String> words;

  /** Returns a file's name, with the parts that a walk has found as the system gave them. */
  static byte[] ofName(Input input) {
    String name = input.name();
    if (input.depth() == 0 || name.indexOf(REPLACEMENT) < 0) {
      return name.getBytes(CHARSET);
    }
    // Such bytes survive in a URI. To the decoder, a plus would be a space.
    String uri = input.path().toUri().getRawPath().replace("+", "%2B");
    List<String> parts = List.of(URLDecoder.decode(uri, ISO_8859_1).split("/", -1));
    String folder = name.substring(0, name.length() - input.relative().toString().length());
    String found = String.join("/", parts.subList(parts.size() - input.depth(), parts.size()));
    return (new String(folder.getBytes(CHARSET), ISO_8859_1) + found).getBytes(ISO_8859_1);
  }

  /** The values must come in their order on the command line. One may be the end of a word. */
  public byte[] of(String value) throws IOException {
    if (value.indexOf(REPLACEMENT) < 0) {
      return value.getBytes(CHARSET);
    }
    if (words == null) {
      String all = Files.exists(COMMAND_LINE) ? Files.readString(COMMAND_LINE, ISO_8859_1) : "";
      words = new ArrayList<>(List.of(all.split("\0", -1)));
    }
    while (!words.isEmpty()) {
      byte[] word = words.remove(0).getBytes(ISO_8859_1);
      String seen = new String(word, CHARSET);
      if (seen.endsWith(value)) {
        // What comes before the value is a flag, whose letters have one byte each.
        return Arrays.copyOfRange(word, seen.length() - value.length(), word.length);
      }
    }
    throw new UsageException("the pattern is not text in this locale; give it in a file, with -f");
  }
}
