package org.bitfold.cli.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static final List<String> WORDS =
      List.of(
          "f",
          "a b",
          "-",
          "--",
          "",
          "@f",
          "FILE",
          "-c",
          "-fk",
          "-q",
          "-9",
          "-9c",
          "-10",
          "-o",
          "-T",
          "-T2",
          "-cT12",
          "-Tc",
          "1",
          "--codec",
          "lzw",
          "--rm",
          "-v",
          "-co",
          "--force=false",
          "-S");

  @Test
  void whatTheQuickParserUnderstandsIsWhatPicocliWould() throws Exception {
    Random random = new Random(1);
    int understood = 0;
    for (int trial = 0; trial < 900; trial++) {
      List<String> words =
          random.ints(random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get).toList();
      Options[] quick = groups();
      if (new Arguments(quick).parseQuickly(words)) {
        Options[] full = groups();
        new Arguments(full).parseFully(words);
        assertThat(state(quick)).as("%s", words).isEqualTo(state(full));
        understood++;
      }
    }
    assertThat(understood).isBetween(300, 700);
  }

  @ParameterizedTest
  @CsvSource({
    "-c, 3",
    "-11, past 9",
    "--ultra -22, past 9",
    "-c19k, past 9",
    "-19T2, past 9",
    "-19 -2, 2",
    "-19c2, 2",
    "-2c19, past 9",
    "-9 --fast=5, 1",
    "-1 --best, 9",
    "-1 --max, max",
    "--max -2, 2",
    "-07, 7",
    "-T12, 3",
    "-5o19, 5",
    "-- -11, 3"
  })
  void theLastLevelCountsWithAllItsDigits(String line, String level) throws Exception {
    Options[] groups = groups();
    new Arguments(groups).parse(List.of(line.split(" ")));
    PackOptions pack = (PackOptions) groups[0];
    assertThat(pack.isMax()).isEqualTo(level.equals("max"));
    assertThat(pack.isPastTheTop()).isEqualTo(level.equals("past 9"));
    assertThat(pack.level()).isEqualTo(level.matches("\\d") ? Integer.parseInt(level) : 9);
  }

  @ParameterizedTest
  @CsvSource({
    "list, 0",
    "-q -T 2 list, 3",
    "-cS list f, 2",
    "-T2 list, 1",
    "--codec=a b, 1",
    "-- list, -1"
  })
  void theValueOfAFlagIsNeverTakenForACommand(String line, int place) {
    assertThat(new Arguments(groups()).firstOperand(List.of(line.split(" ")))).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource({"-S -z, -z", "-S-c, -c", "--suffix=--rm, --rm", "-S -new, -new", "-cS -19, -19"})
  void aValueMayStartLikeAFlag(String line, String value) throws Exception {
    Options[] groups = groups();
    new Arguments(groups).parse(List.of(line.split(" ")));
    assertThat(((InputOptions) groups[2]).suffix()).contains(value);
  }

  private static Options[] groups() {
    return new Options[] {
      new PackOptions(), new OutputOptions(), new InputOptions().withSuffix(), new GeneralOptions()
    };
  }

  private static List<String> state(Options[] groups) {
    return List.of(groups).stream()
        .flatMap(group -> group.flags.stream())
        .map(flag -> flag.name() + " " + flag.place + " " + flag.values)
        .toList();
  }
}
