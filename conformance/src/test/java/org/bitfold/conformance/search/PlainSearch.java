package org.bitfold.conformance.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.Search;
import org.bitfold.Settings;
import org.bitfold.codec.insight.Needle;

/** The obvious search, which the real one must equal. Texts have one char for each byte. */
public record PlainSearch(
    List<String> needles, boolean ignoresCase, boolean inverted, int before, int after) {
  public List<String> expected(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    if (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    BitSet selected = new BitSet();
    BitSet shown = new BitSet();
    List<String> wanted = needles.stream().map(this::folded).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (inverted != wanted.stream().anyMatch(folded(lines.get(i))::contains)) {
        selected.set(i);
        shown.set(Math.max(0, i - before), i + after + 1);
      }
    }
    List<String> found = new ArrayList<>();
    for (int i = 0, offset = 0; i < lines.size(); offset += lines.get(i++).length() + 1) {
      if (shown.get(i)) {
        found.add((i + 1) + "@" + offset + (selected.get(i) ? ":" : "-") + lines.get(i));
      }
    }
    return found;
  }

  /** Runs the real search, and adds its lines in the same form. */
  public Search.Blocks run(byte[] file, int threads, List<String> found) throws IOException {
    Search search =
        Search.of(
                needles.stream()
                    .map(needle -> Needle.of(needle.getBytes(ISO_8859_1)))
                    .map(needle -> ignoresCase ? needle.ignoringCase() : needle)
                    .toList())
            .withContext(before, after)
            .withSettings(Settings.defaults().withThreads(threads));
    return (inverted ? search.inverted() : search)
        .in(
            new ByteArrayInputStream(file),
            line ->
                found.add(
                    line.number()
                        + "@"
                        + line.offset()
                        + (line.isContext() ? "-" : ":")
                        + new String(line.bytes(), ISO_8859_1)));
  }

  /** Returns a search for strings that are cut from a text, many of them near a place. */
  public static PlainSearch random(Random random, String text, int place) {
    List<String> needles = new ArrayList<>();
    for (int i = random.nextInt(12) == 0 ? 20 : 1 + random.nextInt(5) / 4; i > 0; i--) {
      int length = 1 + random.nextInt(random.nextInt(6) == 0 ? 80 : 24);
      int from =
          random.nextBoolean()
              ? random.nextInt(text.length())
              : Math.max(0, place - random.nextInt(length + 30));
      String cut =
          text.substring(Math.min(from, text.length()), Math.min(text.length(), from + length));
      needles.add(
          Stream.of(cut.split("\n", -1))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow());
    }
    int context = random.nextInt(3) > 0 ? 1 : random.nextInt(8) > 0 ? 4 : 2000;
    return new PlainSearch(
        needles,
        random.nextInt(4) == 0,
        random.nextInt(15) == 0,
        random.nextInt(context),
        random.nextInt(context));
  }

  private String folded(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length && ignoresCase; i++) {
      chars[i] = chars[i] < 128 ? Character.toLowerCase(chars[i]) : chars[i];
    }
    return new String(chars);
  }
}
