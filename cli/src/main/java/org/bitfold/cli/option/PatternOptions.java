package org.bitfold.cli.option;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.file.Inputs;
import org.bitfold.cli.grep.TypedBytes;
import org.bitfold.cli.pattern.LinePattern;
import org.bitfold.cli.pattern.Syntax;

/** The flags of {@code grep} that say what matches. */
public final class PatternOptions extends Options {
  private final Flag basic =
      flag("-G --basic-regexp", "Patterns are basic regular expressions (default).");
  private final Flag extended =
      flag("-E --extended-regexp", "Patterns are extended regular expressions.");
  private final Flag fixed = flag("-F --fixed-strings", "Patterns are plain strings.");
  private final Flag patterns =
      flag("-e --regexp=PATTERN", "A pattern, in place of the first operand. It may be repeated.");
  private final Flag files = flag("-f --file=FILE", "Take one pattern from each line of FILE.");
  private final Flag ignoreCase =
      flag("-i --ignore-case", "Capitals and small letters are the same.");
  private final Flag word = flag("-w --word-regexp", "Match only whole words.");
  private final Flag line = flag("-x --line-regexp", "Match only whole lines.");

  /** Returns whether flags give the patterns, and not the first operand. */
  public boolean areGiven() {
    return patterns.isSet() || files.isSet();
  }

  /** If no flag gives a pattern, this takes the first of the operands away. */
  public LinePattern pattern(List<String> operands, Consumer<String> warnings) throws IOException {
    UsageException.refuseIf(
        Stream.of(basic, extended, fixed).filter(Flag::isSet).count() > 1,
        "give only one of -G, -E and -F");
    boolean given = areGiven();
    UsageException.refuseIf(!given && operands.isEmpty(), "PATTERN is missing");
    List<byte[]> lines = new ArrayList<>();
    TypedBytes typed = new TypedBytes();
    for (String text : given ? patterns.all() : List.of(operands.remove(0))) {
      addLines(new String(typed.of(text), ISO_8859_1) + "\n", lines);
    }
    for (String name : files.all()) {
      String text =
          new String(
              Inputs.named(name, "name one file").load(InputStream::readAllBytes), ISO_8859_1);
      if (text.contains("\r\n")) {
        warnings.accept(name + ": as in GNU grep, a carriage return is part of its pattern");
      }
      addLines(text, lines);
    }
    Syntax syntax =
        fixed.isSet() ? Syntax.FIXED : extended.isSet() ? Syntax.EXTENDED : Syntax.BASIC;
    LinePattern.Extent extent =
        line.isSet()
            ? LinePattern.Extent.LINE
            : word.isSet() ? LinePattern.Extent.WORD : LinePattern.Extent.ANY_PART;
    return new LinePattern(
        lines, new LinePattern.Rules(syntax, extent, ignoreCase.isSet(), isUtf8()), warnings);
  }

  /** The launcher changes the locale for the sake of file names, and passes on the user's own. */
  private static boolean isUtf8() {
    String locale = System.getProperty("bitfold.locale", System.getProperty("native.encoding"));
    return locale.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8");
  }

  /** The text has one char for each byte. */
  private static void addLines(String text, List<byte[]> lines) {
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      lines.add(text.substring(start, end).getBytes(ISO_8859_1));
    }
  }
}
