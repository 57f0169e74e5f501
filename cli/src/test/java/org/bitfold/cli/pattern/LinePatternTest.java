package org.bitfold.cli.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bitfold.cli.convert.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds random patterns to GNU grep: the lines that they select, and the matches in them. */
class LinePatternTest {
  private static final int ROUNDS = Integer.getInteger("pattern.rounds", 200);

  /**
   * With one char for each byte: ASCII, an accented letter in both cases, a dotless i, an emoji.
   */
  private static final List<String> LETTERS =
      List.of(
          "a",
          "a",
          "b",
          "b",
          "A",
          "i",
          "1",
          "2",
          "_",
          " ",
          " ",
          "-",
          ".",
          "\u00c3\u00a9",
          "\u00c3\u0089",
          "\u00c4\u00b1",
          "\u00f0\u009f\u0098\u0080");

  private static final List<String> ATOMS =
      List.of(
          ".",
          ".",
          "\\.",
          "[ab]",
          "[^a]",
          "[a-c1]",
          "[]a]",
          "[^] ]",
          "[a-]",
          "[[:alpha:]]",
          "[[:digit:]_]",
          "[^[:alnum:]]",
          "[[:upper:]]",
          "[[:space:]]",
          "[[:punct:]]",
          "[[=a=][.-.]]",
          "[\u00c3\u00a9b]",
          "\\w",
          "\\W",
          "\\s",
          "\\S");

  private static final List<String> ANCHORS = List.of("^", "$", "\\b", "\\B", "\\<", "\\>");
  private static final List<String> REPEATS =
      List.of("*", "*", "+", "?", "{2}", "{1,2}", "{,2}", "{2,}");

  private static final Map<Object, String> FLAGS =
      Map.of(
          Syntax.BASIC,
          "G",
          Syntax.EXTENDED,
          "E",
          Syntax.FIXED,
          "F",
          LinePattern.Extent.ANY_PART,
          "",
          LinePattern.Extent.WORD,
          "w",
          LinePattern.Extent.LINE,
          "x");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomPatternsMatchAsInGnuGrep(boolean isUtf8) throws Exception {
    Random random = new Random(Long.getLong("pattern.seed", 1));
    List<String> differences = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Syntax syntax = List.of(Syntax.values()).get(random.nextInt(5) / 2);
      LinePattern.Extent extent =
          List.of(LinePattern.Extent.values()).get(Math.max(0, random.nextInt(7) - 4));
      List<String> patterns = new ArrayList<>();
      for (int i = random.nextInt(8) == 0 ? 12 : 1 + random.nextInt(4) / 3; i > 0; i--) {
        String pattern =
            syntax == Syntax.FIXED
                ? letters(random, 1 + random.nextInt(4))
                : choice(random, syntax, 0);
        patterns.add(
            extent == LinePattern.Extent.WORD ? withoutEmptyMatches(pattern, syntax) : pattern);
      }
      String text = Stream.generate(() -> line(random)).limit(60).collect(Collectors.joining());
      LinePattern.Rules rules =
          new LinePattern.Rules(syntax, extent, random.nextInt(4) == 0, isUtf8);
      // Where a match that is no whole word has a shorter one that is, GNU's -o does not always see
      // it.
      boolean isOneLength = syntax == Syntax.FIXED && patterns.size() == 1;
      for (boolean onlyMatches :
          new boolean[] {false, extent != LinePattern.Extent.WORD || isOneLength}) {
        Set<String> ours = new TreeSet<>(ours(patterns, rules, text, onlyMatches));
        Set<String> gnu = new TreeSet<>(gnu(patterns, rules, text, onlyMatches));
        if (!ours.equals(gnu)) {
          String first =
              Stream.concat(ours.stream(), gnu.stream())
                  .filter(x -> ours.contains(x) != gnu.contains(x))
                  .findFirst()
                  .orElseThrow();
          differences.add(
              patterns
                  + " "
                  + rules
                  + (onlyMatches ? " -o " : " ")
                  + (ours.contains(first) ? "extra " : "lacks ")
                  + first
                  + " in '"
                  + text.split("\n", -1)[Integer.parseInt(first.split(":", -1)[0]) - 1]
                  + "'\n");
          break;
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*a",
        "^*",
        "a**",
        "a{",
        "a{1",
        "a{x}",
        "{1}a",
        "a{1}{2}",
        "a|*b",
        "(*a)",
        "\\(*a\\)",
        "\\(^a\\)",
        "a\\|^b",
        "a^b",
        "a$b",
        "\\(a$\\)",
        "a$\\|b",
        "()",
        "a||b",
        "a)",
        "\\{1\\}",
        "\\+a",
        "a\\?",
        "a+",
        "\\d",
        "\\-",
        "[\\]",
        "[a\\]b]",
        "[[]",
        "[:a]",
        "",
        "^$",
        "\\`a",
        "b\\'",
        "a{,}",
        "a}",
        "a\\{2\\}",
        "^^a",
        "a$$",
        "[--a]",
        "a[^[:print:][:cntrl:]]*$"
      })
  void oddSyntaxIsReadAsGnuGrepReadsIt(String pattern) throws Exception {
    String text =
        "a\n*a\na{\na{1\na{x}\n{1}a\naa\n*b\nb\na^b\na$b\na)\n{1}\n+a\na+\nd\n-\n\\\n\\b]\n[\n:\n\na}\n^a\na$\n*\n(*a)\n";
    for (Syntax syntax : Syntax.values()) {
      LinePattern.Rules rules =
          new LinePattern.Rules(syntax, LinePattern.Extent.ANY_PART, false, true);
      assertThat(ours(List.of(pattern), rules, text, false))
          .as("%s", syntax)
          .isEqualTo(gnu(List.of(pattern), rules, text, false));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(a)\\1; back-references",
        "a{1001}; repeat counts over 1000",
        "((a{999}){999}){9}; repeats that multiply",
        "[[.ch.]]; collating elements",
        "[\u00ff]; not UTF-8",
        "(a; without its )",
        "[a; without its ]",
        "a\\; ends in a backslash",
        "[b-a]; ends before it starts",
        "[[:nope:]]; not a class",
        "[:space:]; [[:space:]]",
        "a{2,1}; at least 2 but at most 1"
      })
  void whatCannotBeMatchedIsRefusedByName(String pattern, String cause) {
    LinePattern.Rules rules =
        new LinePattern.Rules(Syntax.EXTENDED, LinePattern.Extent.ANY_PART, false, true);
    assertThatThrownBy(() -> ours(List.of(pattern), rules, "", false))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aPatternWithTooManyStatesForATableStillMatches() throws Exception {
    Random random = new Random(1);
    String text =
        Stream.generate(() -> random.nextInt(40) == 0 ? "\n" : random.nextBoolean() ? "a" : "b")
            .limit(4000)
            .collect(Collectors.joining());
    LinePattern.Rules rules =
        new LinePattern.Rules(Syntax.EXTENDED, LinePattern.Extent.ANY_PART, false, false);
    List<String> patterns = List.of("a[ab]{30}$");
    assertThat(ours(patterns, rules, text, false))
        .isNotEmpty()
        .isEqualTo(gnu(patterns, rules, text, false));
  }

  private static List<String> ours(
      List<String> patterns, LinePattern.Rules rules, String text, boolean onlyMatches)
      throws IOException {
    // RE2/J alone decides on the first lines, and twelve patterns make three groups.
    LinePattern pattern =
        new LinePattern(
            patterns.stream().map(each -> each.getBytes(ISO_8859_1)).toList(),
            rules,
            warning -> {},
            text.length() / 20,
            5);
    List<String> found = new ArrayList<>();

    pattern
        .search()
        .in(
            new ByteArrayInputStream(text.getBytes(ISO_8859_1)),
            line -> {
              LinePattern.Matches adder =
                  (start, end) ->
                      found.add(
                          line.number()
                              + ":"
                              + (line.offset() + start)
                              + ":"
                              + new String(line.bytes(), start, end - start, ISO_8859_1));
              if (onlyMatches) {
                pattern.forEachMatch(line.bytes(), adder);
              } else {
                adder.accept(0, line.bytes().length);
              }
              return true;
            });
    return found;
  }

  private List<String> gnu(
      List<String> patterns, LinePattern.Rules rules, String text, boolean onlyMatches)
      throws Exception {
    String flags =
        "-anb"
            + FLAGS.get(rules.syntax())
            + FLAGS.get(rules.extent())
            + (rules.ignoresCase() ? "i" : "")
            + (onlyMatches ? "o" : "");
    Path patternFile =
        Files.writeString(
            folder.resolve("patterns"), String.join("\n", patterns) + "\n", ISO_8859_1);
    Path textFile = Files.writeString(folder.resolve("text"), text, ISO_8859_1);
    ProcessBuilder grep =
        new ProcessBuilder("grep", flags, "-f", patternFile.toString(), textFile.toString());
    grep.environment().put("LC_ALL", rules.isUtf8() ? "C.UTF-8" : "C");
    Process process = grep.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String out = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(process.waitFor()).as("%s %s", flags, patterns).isLessThan(2);
    return out.lines().toList();
  }

  /** Some have an invalid byte. The C library reads it as Latin-1 to tell if it is in a word. */
  private static String line(Random random) {
    return letters(random, random.nextInt(9))
        + (random.nextInt(12) == 0 ? "\u00d7" + letters(random, 2) : "")
        + "\n";
  }

  private static String letters(Random random, int count) {
    return Stream.generate(() -> pick(random, LETTERS)).limit(count).collect(Collectors.joining());
  }

  private static String choice(Random random, Syntax syntax, int depth) {
    String escape = syntax == Syntax.BASIC ? "\\" : "";
    StringBuilder pattern = new StringBuilder();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      int kind = random.nextInt(12);
      if (kind == 0 && depth == 0) {
        pattern.append(pick(random, ANCHORS)).append(letters(random, 1));
        continue;
      }
      pattern.append(
          kind == 1 && depth < 2
              ? escape + "(" + choice(random, syntax, depth + 1) + escape + ")"
              : kind < 5 ? pick(random, ATOMS) : letters(random, 1));
      pattern.append(
          random.nextInt(4) == 0
              ? pick(random, REPEATS).replaceAll("[+?{}]", escape + escape + "$0")
              : "");
    }
    pattern.append(depth == 0 && random.nextInt(8) == 0 ? pick(random, ANCHORS) : "");
    return pattern + (random.nextInt(6) == 0 ? escape + "|" + choice(random, syntax, depth) : "");
  }

  /** GNU's -w finds an empty match or not, depending on which of its matchers runs. */
  private static String withoutEmptyMatches(String pattern, Syntax syntax) {
    return syntax == Syntax.FIXED
        ? pattern
        : syntax == Syntax.BASIC ? "\\(" + pattern + "\\)b" : "a(" + pattern + ")";
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
