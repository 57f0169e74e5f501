package org.bitfold.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bitfold.cli.convert.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlagsTest {
  private static final String GENERAL =
      "-T 1 --threads 1 --plugins p -q --quiet -v --verbose --debug";
  private static final String INPUT = " -r --recursive a b";
  private static final String OUTPUT =
      " -o o --output o -c --stdout --output-dir d -f --force -k --keep --rm";
  private static final String PACK =
      " --codec c -1 --fast -2 -3 -4 -5 -6 -7 -8 -9 --best --block-size 1K --format Z --verify";
  private static final String UNPACK = " --range 1:2 --max-output 1";
  private static final String HTML = " --html h -f --force";

  @ParameterizedTest
  @CsvSource({
    "'', -d --decompress -t --test -l --list" + PACK + UNPACK + OUTPUT + INPUT,
    "compress," + PACK + OUTPUT + INPUT,
    "decompress," + UNPACK + OUTPUT + INPUT,
    "test, --max-output 1" + INPUT,
    "list, --json" + INPUT,
    "recover, a -o o --output o -f --force --max-output 1",
    "train-dictionary, -o o --output o --size 1K -f --force" + INPUT,
    "codecs, --json",
    "analyze, --json --csv" + HTML + INPUT,
    "explain, a --codec c --text -1 --counts 1 --decode 1 --dot" + HTML,
    "compare, --codec a --codec b --json --csv" + HTML + INPUT
  })
  void everyReleasedFlagIsKnown(String command, String flags) {
    assertThatCode(() -> parse(command, flags + " " + GENERAL)).doesNotThrowAnyException();
    assertThat(parse(command, "-h --help").general.wantsHelp()).isTrue();
    assertThat(parse(command, "-V --version").general.version.isSet()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "compress", "decompress", "test", "recover", "explain"})
  void theCommandsThatCodeTakeADictionary(String command) {
    assertThat(parse(command, "-D d --dictionary d").general.dictionary()).isPresent();
  }

  @Test
  void theFlagsOfGzipAndZstdWorkOrAreRefusedAsTheManualSays() throws IOException {
    assertThat(flagsUnder("Flags that work"))
        .hasSizeGreaterThan(35)
        .allSatisfy(flag -> parse("", flag));
    assertThat(flagsUnder("Flags that are refused"))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            flag ->
                assertThatThrownBy(() -> parse("", flag))
                    .isInstanceOf(UsageException.class)
                    .hasMessageMatching("(.* is not supported|levels go .*); .+"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', --froce, did you mean '--force'?",
    "'', --decomp, did you mean '--decompress'?",
    "'', --ouptut=x, did you mean '--output'?",
    "'', -rm, did you mean '--rm'?",
    "'', -best, did you mean '--best'?",
    "'', -dx, unknown flag '-x'",
    "'', -l --json, 'other commands: list, codecs, analyze, compare'",
    "compress, -d, only without a command",
    "decompress, -9, other commands: compress",
    "'', -o -f x, '-o needs a value, but -f follows it'",
    "list, --jsn, did you mean '--json'?"
  })
  void aMistypedFlagGetsASuggestion(String command, String line, String advice) {
    assertThatThrownBy(() -> parse(command, line))
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith(advice);
  }

  @Test
  void everyHelpFitsEightyColumnsAndHasExamples() {
    Stream.concat(Stream.of(""), Commands.ALL.keySet().stream())
        .forEach(
            name -> {
              assertThat(Help.of(name)).startsWith("Usage: bitfold " + name);
              assertThat(Help.of(name)).containsPattern("Examples:\\R  bitfold " + name);
              assertThat(Help.of(name).lines()).allMatch(line -> line.length() <= 80);
            });
  }

  private static Command parse(String name, String line) {
    Command command = Commands.create(name);
    command.parse(List.of(line.split(" ")));
    return command;
  }

  /** Returns what stands in the first column of a table of the manual. */
  private static List<String> flagsUnder(String heading) throws IOException {
    return Files.readAllLines(Path.of("../docs/command-line.md")).stream()
        .dropWhile(line -> !line.equals("### " + heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("#"))
        .filter(line -> line.startsWith("| `"))
        .flatMap(row -> Pattern.compile("`(.+?)`").matcher(row.split("\\|", -1)[1]).results())
        .map(flag -> flag.group(1))
        .toList();
  }
}
