package org.bitfold.conformance.twin.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bitfold.conformance.twin.InvalidDataException.rejectIf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.FormatPage;

/** Holds the guide that a writer puts after its frames to what the frames really give. */
final class ColumnsGuide {
  private static final Pattern CLASS_ROW = Pattern.compile("(?m)^\\| (\\d+) \\| `(.+)` \\|$");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  /** A frame's bytes, with a char for each, and the values of each of its parts. */
  record Frame(String text, List<List<String>> parts) {}

  private ColumnsGuide() {}

  static void check(Cursor in, List<Frame> frames) {
    rejectIf(in.u8() != 0, "the guide has another version");
    long lineFeeds =
        frames.stream().mapToLong(frame -> frame.text.chars().filter(c -> c == '\n').count()).sum();
    rejectIf(in.varint() != lineFeeds, "the guide miscounts the line feeds");
    int[] classes = classesOfThePage();
    for (Frame frame : frames) {
      rejectIf(
          !frame.text.startsWith(new String(in.bytes(in.u8()), ISO_8859_1)),
          "a frame starts otherwise");
      rejectIf(
          !frame.text.endsWith(new String(in.bytes(in.u8()), ISO_8859_1)),
          "a frame ends otherwise");
      long sketches = in.varint();
      rejectIf(
          sketches != 0 && sketches != frame.parts.size(),
          "the sketches are not one for each part");
      for (int part = 0; part < sketches; part++) {
        checkSketch(in, frame.parts.get(part), classes);
      }
    }
  }

  private static void checkSketch(Cursor in, List<String> values, int[] classes) {
    int allowed = in.u8() + 256 * in.u8();
    int longest = in.u8();
    int digits = in.u8();
    for (String value : values) {
      rejectIf(
          value.chars().anyMatch(c -> (allowed >> classes[c]) % 2 == 0),
          "a value has a byte that its sketch lacks");
      rejectIf(Math.min(value.length(), 255) > longest, "a value is longer than its sketch says");
      rejectIf(
          DIGITS
              .matcher(value)
              .results()
              .anyMatch(run -> Math.min(run.group().length(), 255) > digits),
          "a value has more digits than its sketch says");
    }
  }

  private static int[] classesOfThePage() {
    int[] classes = new int[256];
    Arrays.setAll(classes, value -> value < 128 ? 14 : 15);
    classes[' '] = 5;
    try {
      for (Matcher row = CLASS_ROW.matcher(FormatPage.read("columns")); row.find(); ) {
        int number = Integer.parseInt(row.group(1));
        row.group(2).chars().forEach(member -> classes[member] = number);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }
}
