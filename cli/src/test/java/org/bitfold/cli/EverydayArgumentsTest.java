package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EverydayArgumentsTest {
  private static final List<String> WORDS =
      List.of(
          "f", "a b", "-", "--", "", "@f", "-d", "-dc", "-c", "-fk", "-q", "-9", "-19c", "-0", "-o",
          "-T", "-T2", "-T12", "-Tc", "1", "--codec", "lzw", "--rm", "-v", "-co");

  @ParameterizedTest
  @ValueSource(strings = {"", "compress", "decompress"})
  void whatItUnderstandsIsWhatPicocliWould(String name) {
    Random random = new Random(1);
    int understood = 0;
    for (int trial = 0; trial < 320; trial++) {
      List<String> arguments =
          random.ints(random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get).toList();
      Command quick = Main.command(name);
      if (EverydayArguments.apply(arguments, quick)) {
        Command full = Main.command(name);
        Main.parse(arguments, full);
        assertThat(quick).as("%s", arguments).usingRecursiveComparison().isEqualTo(full);
        understood++;
      }
    }
    assertThat(understood).isBetween(80, 240);
  }
}
