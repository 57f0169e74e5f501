package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT extends ProcessTestBase {
  private static final Set<String> MODULES_OUTSIDE_THE_JAR =
      Set.of("codec-testkit", "hadoop", "conformance", "benchmarks");

  @Test
  void aChangeInAnyModuleOfTheJarMakesTheBuildStale() throws Exception {
    List<String> modules =
        Pattern.compile("<module>(.*?)</module>")
            .matcher(Files.readString(Shell.ROOT.resolve("pom.xml")))
            .results()
            .map(module -> module.group(1))
            .filter(module -> !MODULES_OUTSIDE_THE_JAR.contains(module))
            .toList();
    assertThat(modules).contains("cli", "codec-lz77", "engines/matching");
    List<String> inputs = new ArrayList<>(List.of("pom.xml"));
    for (String module : modules) {
      inputs.add(module + "/pom.xml");
      inputs.add(module + "/src/main/java/Any.java");
    }
    // The real launcher, in a checkout of empty files and with a Maven that does nothing.
    Files.copy(Shell.ROOT.resolve("bitfold"), folder.resolve("launcher"));
    shell.ok(
        "for file in cli/target/bitfold.jar cli/src/dist/lib/launch.sh cli/src/test/AnyTest.java "
            + String.join(" ", inputs)
            + "; do mkdir -p $(dirname $file); : > $file; done;"
            + " mkdir tools; echo '#!/bin/sh' > tools/mvn; chmod +x tools/mvn");

    assertThat(launchAfterChanging("cli/src/test/AnyTest.java")).isEmpty();
    for (String input : inputs) {
      assertThat(launchAfterChanging(input)).as(input).isEqualTo("bitfold: building...\n");
    }
  }

  private String launchAfterChanging(String file) throws Exception {
    return shell.ok(
        "find . -exec touch -t 200101010000 {} +; touch -t 200201010000 cli/target/*;"
            + (" touch -t 200301010000 " + file + "; PATH=$PWD/tools:$PATH sh ./launcher 2>&1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_OPTS=-verbose:gc",
        "JAVA_OPTS=--show-version",
        "_JAVA_OPTIONS=-Xlog:gc:stdout"
      })
  void theJvmsMessagesGoToStandardError(String setting) throws Exception {
    Shell.Result result = shell.run(setting + " bitfold -c f | bitfold -d | cmp f");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).containsAnyOf("Using Serial", "Runtime Environment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"export JAVA_OPTS=-Xmx1k", "ulimit -v 500000"})
  void aJvmThatCannotStartLeavesStandardOutputEmpty(String obstacle) throws Exception {
    Shell.Result result = shell.run("bitfold -V >&2; " + obstacle + "; bitfold -c f");
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err().lines()).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2_000_000, 4_000_000})
  void itRunsInALimitedAddressSpaceOnAMachineOfManyCores(int kilobytes) throws Exception {
    shell.ok(
        "seq 700000 > g; ulimit -v "
            + kilobytes
            + "; export JAVA_OPTS=-XX:ActiveProcessorCount=64;"
            + " bitfold --block-size 64K -c g | bitfold -d | cmp g");
  }

  @ParameterizedTest
  @CsvSource({
    "bitfold -c f, 1",
    "bitfold compress -3 -T 2 -o out f, 1",
    "bitfold --format gz -c f, 1",
    "bitfold -9 -c f, 1 1",
    "bitfold <f, 1",
    "bitfold grep -c / f, 1",
    "bitfold -t ., 1",
    "cat f | bitfold, 1",
    "cat f | bitfold -dc, 1",
    "cat f | bitfold -o out, 1 1",
    "bitfold -t 20m, 1 1",
    "bitfold -tr ., 1 4",
    "bitfold -t 40m 40m, 1 4",
    "bitfold -d <100m, 1 4",
    "bitfold grep -cr x, 1 4",
    "cat f | bitfold -11, 1 4",
    "cat f | bitfold --codec lzw, 1 4",
    "bitfold -o out.gz 40m, 1 4"
  })
  void eachJobGetsTheCompilersThatSuitIt(String command, String tiers) throws Exception {
    Shell.Result result =
        shell.run(
            "truncate -s 20M 20m; truncate -s 40M 40m; truncate -s 100M 100m; export JAVA_OPTS=-XX:+PrintFlagsFinal; "
                + command
                + " 2>&1 >/dev/null | awk '/TieredStopAtLevel/ { print $4 }' | xargs");
    assertThat(result.out()).isEqualTo(tiers + "\n");
  }

  @Test
  void aRestartLosesNoInputAndRepeatsNoMessage() throws Exception {
    Shell.Result result =
        shell.run(
            "cat f | bitfold -11 | bitfold -d -T1 | cmp f && echo 'a b' | bitfold grep -f <(echo b) && ! bitfold grep x </dev/null");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).isEqualTo("a b\n");
    assertThat(result.err()).containsOnlyOnce("the highest level is 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void aShortJobEndsWithItsLauncher(String signal) throws Exception {
    // Nobody reads the output, so the job would wait for ever.
    Process launcher =
        shell.start("head -c 3000000 /dev/urandom > g; mkfifo p; exec 3<>p; exec bitfold -c g >p");
    Optional<ProcessHandle> job = Optional.empty();
    while (job.isEmpty()) {
      Thread.sleep(20);
      job =
          launcher
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains("bitfold.launcher"))
              .findAny();
    }
    shell.ok("kill -" + signal + " " + launcher.pid());
    // An orphan that has ended may stay a zombie, which has no command line.
    shell.ok(
        "while grep -q . /proc/"
            + job.get().pid()
            + "/cmdline 2>&-; do test $SECONDS -lt 20 || exit 1; sleep 0.05; done");
    assertThat(launcher.waitFor()).isGreaterThan(128);
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:MaxRAM=256m, 96",
    "-XX:MaxRAM=128m, 64",
    "-XX:MaxRAMPercentage=50, 96",
    "-Xmx24m -Xmx2g, 96",
    "-Xmx32768k -XX:MaxRAM=4g, 32",
    "-XX:MaxHeapSize=33554432, 32",
    "-Xms16m -Xmx1g, 16"
  })
  void theFirstHeapSizeIsKeptAsFarAsALimitAllows(String options, long mebibytes) throws Exception {
    assertThat(
            shell.ok(
                "JAVA_OPTS='"
                    + options
                    + " -XX:+PrintFlagsFinal' bitfold -V 2>&1 | grep ' InitialHeapSize'"))
        .contains("= " + (mebibytes << 20) + " ");
  }

  @Test
  void aQuotedHeapLimitCountsToo() throws Exception {
    shell.ok("JAVA_TOOL_OPTIONS='\"-Xmx64m\"' bitfold -V");
  }

  @Test
  void aSmallFileLoadsOnlyTheCodecsThatAreTriedOnIt() throws Exception {
    String loaded =
        "JAVA_OPTS=-verbose:class bitfold %s 2>&1 >/dev/null | grep -o 'org.bitfold[a-z0-9.]*[A-Za-z0-9]*Codec '";
    shell.ok("printf 'some plain words %.0s' $(seq 30) > words; bitfold words");
    assertThat(shell.ok(loaded.formatted("-c words")))
        .contains("Lz77Codec")
        .doesNotContain("Bwt", "Lzw", "Predictive", "Records", "X86");
    assertThat(shell.ok(loaded.formatted("-dc words.bfz")))
        .contains("Lz77Codec")
        .doesNotContain("Bwt", "Lzw", "Predictive", "Records", "X86", "Huffman");
  }

  @Test
  void theRehearsalSucceedsAndItsArchiveServesARealRun() throws Exception {
    assertThat(
            shell.ok(
                "seq -f '%g,a,b' 9999 | bitfold > p; JAVA_OPTS=-verbose:class bitfold -dc p 2>&1 >/dev/null"
                    + " | grep 'RecordsDecoder '"))
        .contains("shared objects file");
  }

  @Test
  void aLocaleThatIsNotInstalledGivesWayToOneThatIs() throws Exception {
    Shell.Result result =
        shell.run(
            "n=$(printf 'gr\\303\\274n'); cp f $n; env -u LC_ALL -u LC_CTYPE LANG=xx_XX.ISO-8859-1 bitfold -q $n"
                + " && test -f $n.bfz");
    assertThat(result).isEqualTo(new Shell.Result(0, "", ""));
  }

  @Test
  void aFileNameIsNeverEvaluated() throws Exception {
    shell.ok(
        "n=$'a\\n- 1 2 3 most[$(>ran)]'; cp f \"$n\"; bash \"$(command -v bitfold)\" -c \"$n\" > p;"
            + " test ! -e ran");
  }

  @Test
  void everyNameOfStandardOutputLeadsThere() throws Exception {
    shell.ok(
        "bitfold f; ln -s /dev/stdout link; for name in /dev/stdout /dev/fd/1 /proc/self/fd/1 link;"
            + " do bitfold -d f.bfz -o $name | cmp f; done");
    assertThat(shell.ok("bitfold analyze f --html /dev/stdout 2> messages")).contains("</html>");
  }

  @Test
  void theCallersDescriptorsStayAsTheyAre() throws Exception {
    shell.ok("bitfold -c /dev/fd/9 9< f 2>&- > p; { echo a; bitfold -dc p; echo z; } > g");
    shell.ok("{ echo a; cat f; echo z; } | cmp g; bitfold f >&-; cmp p f.bfz");
    assertThat(shell.fails(1, "bitfold -c f >&-")).contains("standard output");
  }
}
