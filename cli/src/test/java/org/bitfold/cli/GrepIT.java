package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the output and the exit status of {@code grep} to those of GNU grep on the originals. */
class GrepIT extends ProcessTestBase {
  /** The same names lie in {@code plain} and in {@code packed}, there as .bfz, gzip and plain. */
  private void createFolders() throws Exception {
    Random random = new Random(1);
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < 9000; i++) {
      log.append(
          "10:%02d:%02d %s user=%d from 10.1.%d.%d%s\n"
              .formatted(
                  i / 150,
                  i % 60,
                  i % 700 < 2 ? "WARN" : "info",
                  1_000_000 + random.nextInt(9_000_000),
                  random.nextInt(9),
                  random.nextInt(256),
                  i % 4000 == 7 ? " Caf\u00c3\u00a9 caf\u00e9 -v=--\r" : ""));
    }
    Files.createDirectories(folder.resolve("plain/sub"));
    Files.writeString(folder.resolve("plain/a"), log + "the end WARN", ISO_8859_1);
    shell.ok(
        "head -800 plain/a > plain/b; seq 50 > plain/sub/c; : > plain/empty; cp -r plain packed;"
            + " bitfold -qc --block-size 64K plain/a > packed/a; gzip -c plain/b > packed/b;"
            + " mkdir {plain,packed}/logs; split -l 900 --additional-suffix=.bfz plain/a plain/logs/;"
            + " for f in plain/logs/*; do bitfold -qc $f > packed/${f#*/}; done;"
            + " echo odd | tee {plain,packed}/sub/$'caf\\xe9 +%41';"
            + " printf 'WARN\\nend$\\n' > patterns");
  }

  @Test
  void everyFlagActsAsInGnuGrep() throws Exception {
    createFolders();
    List<String> commands =
        List.of(
            "GREP WARN a",
            "GREP absent a b",
            "GREP -nb 10.1.3.77 a b sub/c",
            "GREP -c WARN a b empty",
            "GREP -hin warn a b",
            "GREP -Hvc info a",
            "GREP -l WARN a sub/c b",
            "GREP -L WARN a sub/c b",
            "GREP -L absent a",
            "GREP -q WARN missing a",
            "GREP WARN missing b",
            "GREP -s WARN missing",
            "GREP -m3 -n -A2 WARN a b",
            "GREP -m1 -A3 -c info a",
            "GREP -m0 WARN a",
            "GREP -C1 -nb WARN a b",
            "GREP -A0 WARN b",
            "GREP -2 -B1 end a",
            "GREP -B1500 -n 'the end' a",
            "GREP -obE 'user=[0-9]*77 |WARN' a",
            "GREP -onv -C1 info b",
            "GREP -ow '1[0-9]' sub/c",
            "GREP -x -e 7 -e 1. sub/c",
            "GREP -f ../patterns a",
            "GREP -f /dev/null -c a",
            "GREP -vc -f /dev/null b",
            "GREP -vc '' a",
            "GREP -e -v a",
            "GREP -e -- a",
            "GREP -Fe=-- a",
            "GREP -- -v a",
            "GREP $'WARN\\nend' b",
            "GREP -c '' a empty",
            "GREP WARN a --count",
            "GREP --color=always -Hnb -C1 'WARN\\|=' b",
            "GREP --color=always -vn -A1 info b",
            "GREP --color=always -oc 1 sub/c b",
            "GREP --color=always -l 1 b",
            "GREP -r 'WARN\\|^42' | sort",
            "GREP -rc WARN . | sort",
            "GREP -r 42 sub/",
            "GREP -r 42 sub/c",
            "GREP 42 sub",
            "GREP -c 42 sub b",
            "GREP -L 42 sub missing",
            "GREP -rn -B1 WARN logs | sort",
            "GREP -rl 'WARN\\|odd' | sort",
            "GREP -c WARN .//b ./a",
            "GREP -n WARN < a",
            "cat b | GREP -H WARN - sub/c",
            "LC_ALL=C.UTF-8 GREP -io 'CAF.' a",
            "LC_ALL=C GREP -io 'CAF.' a",
            "LC_ALL=C.UTF-8 GREP -cw Caf a",
            "LC_ALL=C GREP -cw Caf a",
            "LC_ALL=C GREP -ob -e $'\\xe9' -e $'\\xc3' a",
            "LC_ALL=C.UTF-8 GREP -c $'caf\\xe9' a",
            "GREP",
            "GREP -E '(' a",
            "GREP -A x y a",
            "GREP -f missing a",
            "GREP -EF x a");
    for (String command : commands) {
      // As bytes, since the lines are not all valid UTF-8.
      String script = "; (" + command + "; echo \"status $?\") 2>/dev/null | cat -v";
      assertThat(shell.ok("set +e; cd packed" + script.replace("GREP", "bitfold grep")))
          .as(command)
          .isEqualTo(shell.ok("set +e; cd plain" + script.replace("GREP", "grep -a")));
    }
  }

  @Test
  void statsTellWhatWasDecoded() throws Exception {
    createFolders();
    assertThat(shell.run("bitfold grep --stats segfault packed/a").err())
        .isEqualTo("packed/a: 6 blocks ruled out, 0 read in part, 0 decoded\n");
    assertThat(shell.run("bitfold grep --stats -c info packed/a").err())
        .isEqualTo("packed/a: 0 blocks ruled out, 0 read in part, 6 decoded\n");
  }

  @Test
  void troubleIsNeverTakenForNoMatch() throws Exception {
    shell.ok(
        "bitfold -q f; gzip -k f; cp f.bfz g.bfz; printf XY | dd of=g.bfz bs=1 seek=60 conv=notrunc 2>&1");
    assertThat(shell.fails(2, "bitfold grep -s absent g.bfz")).contains("g.bfz", "checksum");
    assertThat(shell.fails(2, "head -c -4 f.gz | bitfold grep -q 1")).contains("truncated");
    assertThat(shell.fails(2, "printf BZh9 | bitfold grep absent")).contains("a bzip2 file");
    assertThat(shell.fails(2, "bitfold grep '\\(1\\)\\1' f")).contains("back-references");
    assertThat(shell.fails(2, "bitfold grep -P 1 f")).contains("-P is not supported");
    assertThat(shell.fails(2, "bitfold grep 1 f >> f")).contains("also the output");
    assertThat(shell.fails(2, "bitfold grep 1 f > /dev/full")).contains("cannot write");
    assertThat(shell.fails(2, "JAVA_HOME=/nowhere bitfold grep 1 f")).contains("Java 17");
  }

  @Test
  void aLinePastTheLimitIsAnErrorOnlyIfItMayMatch() throws Exception {
    shell.ok("(head -c 280M /dev/zero; printf 'long\\nshort\\n') | bitfold -1 > big.bfz");
    assertThat(shell.fails(2, "bitfold grep long big.bfz")).contains("longer than 256 MiB");
    assertThat(shell.fails(2, "JAVA_OPTS=-Xmx128m bitfold grep long big.bfz"))
        .contains("for a line of at least");
    assertThat(shell.ok("bitfold grep -n short big.bfz")).isEqualTo("2:short\n");
  }

  @Test
  void memoryDoesNotGrowWithTheFile() throws Exception {
    shell.ok("seq 30000000 | bitfold -1 > big.bfz");
    assertThat(shell.ok("JAVA_OPTS=-Xmx96m bitfold grep -c 7 big.bfz")).isEqualTo("15651093\n");
    assertThat(shell.ok("JAVA_OPTS=-Xmx96m bitfold grep -n -B1 29999999 big.bfz"))
        .isEqualTo("29999998-29999998\n29999999:29999999\n");
  }

  @Test
  void aLineFromASlowWriterIsPrintedAtOnce() throws Exception {
    Process grep = shell.start("bitfold grep b");
    try (BufferedReader out = grep.inputReader(UTF_8);
        OutputStream in = grep.getOutputStream()) {
      for (String line : List.of("b", "abc")) {
        in.write((line + "\n").getBytes(UTF_8));
        in.flush();
        assertThat(out.readLine()).isEqualTo(line);
      }
    }
    assertThat(grep.waitFor()).isZero();
  }

  @Test
  void aTerminalGetsColourButNoControlCharactersOfAFile() throws Exception {
    shell.ok("printf 'a\\033]0;x\\007\\tb\\302\\233\\r\\n' | bitfold > $'n\\e[2J'");
    assertThat(shell.ok("env -u NO_COLOR script -qec 'bitfold grep -H b n*' /dev/null"))
        .contains("n\\x1b[2J", "a\\x1b]0;x\\x07\t\033[01;31m\033[Kb\033[m\033[K\\x9b");
    assertThat(shell.ok("script -qec 'NO_COLOR=1 bitfold grep b n*; bitfold cat n*' /dev/null"))
        .isEqualTo("a\\x1b]0;x\\x07\tb\\x9b\r\n".repeat(2));
  }
}
