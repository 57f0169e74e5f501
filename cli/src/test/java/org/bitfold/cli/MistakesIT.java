package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command line that cannot be meant is refused before any file changes. */
class MistakesIT extends ProcessTestBase {
  @ParameterizedTest
  @CsvSource({
    "decompres --rm f, decompress",
    "-q -T 2 uncompress --rm f, decompress",
    "Decomp --rm f, decompress",
    "de-compress --rm f, decompress",
    "decompress. --rm f, decompress",
    "unpack --rm f, decompress",
    "tset f, test"
  })
  void aMistypedCommandGetsASuggestion(String arguments, String meant) throws Exception {
    assertThat(refusal(2, "bitfold " + arguments)).contains("did you mean '" + meant + "'?");
  }

  @Test
  void aFileMayBeNamedLikeATypo() throws Exception {
    shell.ok("cp f tests; bitfold tests; test -f tests.bfz");
    assertThat(shell.fails(1, "bitfold -- tset")).contains("no such file");
    assertThat(shell.fails(1, "bitfold notes")).contains("no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "--range 0:9 f, --range",
    "--max-output 1M f, --max-output",
    "-t --rm f, --rm",
    "-t -o out f, -o",
    "-l --output-dir out f, --output-dir",
    "-l --range 0:9 f, --range",
    "-tl f, -t"
  })
  void aFlagOfAnotherModeIsRefused(String arguments, String flag) throws Exception {
    assertThat(refusal(2, "bitfold " + arguments)).contains(flag + " means nothing");
  }

  @Test
  void flagsThatScriptsPassBothWaysWorkInEveryMode() throws Exception {
    shell.ok(
        "b='bitfold -9 -T2 --codec lzw --block-size 4K --format bfz --verify -k';"
            + " $b < f > p; $b -d < p | cmp f; $b -dt p; $b -l p");
  }

  @ParameterizedTest
  @CsvSource({
    "echo old > f.bfz; echo g > g, -f --rm g f f.bfz, f.bfz",
    "echo old > f.bfz, -f f.bfz f, f.bfz",
    "bitfold f; bitfold -f f.bfz, -df --rm f.bfz.bfz f.bfz, f.bfz",
    "echo old > f.bfz; ln -s f.bfz soft, -f --rm f soft, soft",
    "echo old > f.bfz; ln f.bfz hard, -f --rm f hard, hard",
    "echo old > f.bfz; ln -s . here, -f --rm --output-dir here f f.bfz, f.bfz",
    "echo old > f.bfz, -f f - < f.bfz, standard input",
    "echo g > g, -c f g >> g, g"
  })
  void aResultNeverOverwritesAnotherInput(String setUp, String arguments, String victim)
      throws Exception {
    shell.ok(setUp);
    assertThat(refusal(1, "bitfold " + arguments)).contains("would overwrite the input " + victim);
  }

  @ParameterizedTest
  @CsvSource({"- f", "f -"})
  void aResultNeverReplacesTheFileThatStandardOutputLeadsTo(String inputs) throws Exception {
    shell.ok(": > f.bfz");
    assertThat(refusal(1, "bitfold -f --rm " + inputs + " < /dev/null > f.bfz"))
        .contains("would overwrite that of standard input");
  }

  @Test
  void aClashBehindAFolderThatIsYetToBeMadeIsRefusedInItsTurn() throws Exception {
    shell.run("echo old > f.bfz; bitfold -f --rm --output-dir new/.. f f.bfz");
    assertThat(shell.ok("test -f f; cat f.bfz 2>&- || bitfold -dc f.bfz.bfz")).isEqualTo("old\n");
  }

  /** Returns the error of a script that must leave every file as it was. */
  private String refusal(int status, String script) throws IOException, InterruptedException {
    String before = shell.ok("ls -A; cksum *");
    String error = shell.fails(status, script);
    assertThat(shell.ok("ls -A; cksum *")).isEqualTo(before);
    return error;
  }
}
