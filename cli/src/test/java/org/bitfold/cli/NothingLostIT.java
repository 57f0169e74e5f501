package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostIT extends ProcessTestBase {
  @Test
  void aWriteThatFailsLeavesTheEarlierTarget() throws Exception {
    assertThat(
            shell.fails(
                1, "bitfold -V; echo old > f.bfz; ulimit -f 20; bitfold --codec store -f --rm f"))
        .contains("cannot write f.bfz");
    assertUntouched();
  }

  @Test
  void recoveryNamesTheFileThatItCannotWrite() throws Exception {
    assertThat(shell.fails(1, "bitfold -q f; ulimit -f 20; bitfold recover f.bfz -o saved"))
        .contains("cannot write saved");
    assertThat(shell.names()).containsExactly("f", "f.bfz");
  }

  @Test
  void aFailedWriteToStandardOutputIsAFailure() throws Exception {
    assertThat(shell.fails(1, "bitfold --codec lzw -c f > /dev/full")).contains("standard output");
    assertThat(shell.fails(1, "bitfold codecs > /dev/full")).contains("standard output");
  }

  @Test
  void aCorruptInputLeavesTheEarlierTarget() throws Exception {
    shell.ok("bitfold --codec lzw --block-size 4K f; truncate -s -30 f.bfz; echo old > f");
    assertThat(shell.fails(1, "bitfold -df --rm f.bfz")).contains("truncated");
    assertThat(shell.fails(1, "bitfold test f.bfz")).contains("truncated", "bitfold recover");
    assertThat(shell.names()).containsExactly("f", "f.bfz");
    assertThat(folder.resolve("f")).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM", "KILL"})
  void aSignalLeavesNothingUnderTheFinalName(String signal) throws Exception {
    shell.ok("echo old > f.bfz; chmod 600 f.bfz");
    // Whatever started these tests may have had SIGINT ignored, which children inherit.
    Process process =
        shell.start(
            "exec env --default-signal=INT bitfold --codec store --block-size 1K -f -o f.bfz");
    process.getOutputStream().write(new byte[100_000]);
    process.getOutputStream().flush();
    while (shell.names().size() < 3) {
      Thread.sleep(20);
    }
    assertThat(shell.ok("stat -c %a .bitfold-*")).isEqualTo("600\n");
    shell.ok("kill -" + signal + " " + process.pid());
    assertThat(process.waitFor()).isGreaterThan(128);
    if (signal.equals("KILL")) {
      shell.ok("rm .bitfold-*.tmp");
    }
    assertUntouched();
  }

  @Test
  void aResultFromAPipeIsPrivateUntilItIsWhole() throws Exception {
    String modes =
        shell.ok(
            "umask 027; { until stat -c %a .bitfold-* 2>&- | grep 600 >&3; do"
                + " test $SECONDS -lt 20; sleep 0.05; done | bitfold -o p; } 3>&1; stat -c %a p");
    assertThat(modes).isEqualTo("600\n640\n");
    assertThat(shell.names()).containsExactly("f", "p");
  }

  @Test
  void newFoldersAreSyncedBeforeTheSourceIsRemoved() throws Exception {
    assumeTrue(shell.run("strace -o /dev/null true").status() == 0, "strace is needed");
    String calls =
        shell.ok(
            "strace -f -y -e trace=fsync,unlink,unlinkat -o calls bitfold --rm --output-dir x/y f;"
                + " sed '/\"f\"/q' calls");
    String here = folder.toRealPath().toString();
    assertThat(calls).contains(here + ">", here + "/x>", here + "/x/y>", "\"f\"");
  }

  @Test
  void theInputIsNeverTheOutput() throws Exception {
    shell.ok("cp f was; ln -s f soft; ln f hard");
    for (String arguments :
        List.of("-fo f f", "-fo soft f", "-fo hard f", "-fo f < f", "-c f >> f")) {
      assertThat(shell.fails(1, "bitfold --codec store " + arguments))
          .contains("is the input itself");
    }
    shell.ok("cmp f was");
  }

  @Test
  void devicesAndFifosAreWrittenToAndTheSourceIsKept() throws Exception {
    shell.ok(
        "mkfifo p; bitfold -d < p > g & bitfold --codec lzw --rm -o p f; wait $!; test -p p; cmp f g;"
            + " bitfold --codec lzw -o /dev/null f; test -c /dev/null; bitfold --codec lzw --rm -c f > h; test -f f");
  }

  @Test
  void aSourceThatChangesIsNotRemoved() throws Exception {
    String error =
        shell.fails(
            1,
            "truncate -s 200M f; (while :; do echo more >> f; sleep 0.01; done) >&- 2>&- & bitfold --codec huffman --rm f; s=$?; kill $!; exit $s");
    assertThat(error).contains("changed");
    assertThat(shell.names()).containsExactly("f");
  }

  /** The pipe holds the run up until its reader has changed the source. */
  @ParameterizedTest
  @ValueSource(strings = {"-c f", "< f"})
  void aSourceThatShrinksIsAFailureAndOneThatGrowsGetsANotice(String source) throws Exception {
    String run =
        "seq 500000 > f; bitfold -T1 --codec store --block-size 64K %s | { dd bs=1 count=1 status=none; %s; cat; } > p";
    assertThat(shell.fails(1, run.formatted(source, ": > f"))).contains("shrank");
    assertThat(shell.fails(1, "bitfold test p")).contains("truncated");
    Shell.Result grown =
        shell.run(run.formatted(source, "echo more >> f") + " && bitfold -d < p | cmp f");
    assertThat(grown.status()).isZero();
    assertThat(grown.err()).hasLineCount(1).contains("grew");
  }

  @Test
  void theOutputLimitBoundsWhatARangeDecodes() throws Exception {
    shell.ok(
        """
        bitfold --block-size 16K f; bitfold --format gz f; bitfold --format Z f
        bitfold -d --range 90000:9 --max-output 16K f.bfz | cmp <(tail -c +90001 f | head -c 9)
        """);
    for (String part :
        List.of(
            "0:1 --max-output 1K f.bfz",
            "16383:2 --max-output 16K f.bfz",
            "90000:1 --max-output 16K < f.bfz",
            "0:1 --max-output 16K f.gz",
            "90000:1 --max-output 16K f.Z")) {
      assertThat(shell.fails(1, "bitfold -d --range " + part))
          .contains("raise it with --max-output");
    }
  }

  @Test
  void twoSourcesNeverShareOneResult() throws Exception {
    assertThat(
            shell.fails(
                1, "mkdir d; echo other > d/f; bitfold --codec lzw -qf --rm --output-dir o f d/f"))
        .contains("earlier input");
    assertThat(shell.ok("bitfold -dc o/f.bfz | wc -l; cat d/f")).isEqualTo("20000\nother\n");
  }

  @Test
  void aBombAndASmallHeapGetAdvice() throws Exception {
    shell.ok("head -c 64M /dev/zero | bitfold --codec huffman --block-size 64M > z.bfz");
    assertThat(shell.fails(1, "bitfold -d --max-output 1M z.bfz")).contains("--max-output");
    assertThat(shell.fails(1, "JAVA_OPTS=-Xmx32m bitfold -d z.bfz")).contains("-Xmx");
    assertThat(shell.names()).containsExactly("f", "z.bfz");
  }

  @Test
  void aHeapTooSmallForTheModelIsToldWhatItNeeds() throws Exception {
    shell.ok("(cat f; head -c 1M /dev/urandom) > g; bitfold --rm --codec mixing g");
    String need = "for mixing, which needs up to 81 MiB";
    assertThat(shell.fails(1, "JAVA_OPTS=-Xmx48m bitfold -d g.bfz")).contains(need, "-Xmx256m");
    assertThat(shell.fails(1, "seq 200000 | JAVA_OPTS=-Xmx48m bitfold --codec mixing -o h"))
        .contains(need);
    assertThat(shell.names()).containsExactly("f", "g.bfz");
  }

  @Test
  void manyThreadsOnASmallHeapAreCutToWhatFits() throws Exception {
    shell.ok(
        "seq 700000 > g; export JAVA_OPTS=-Xmx64m; bitfold -9 --block-size 512K -T 64 -c g | bitfold -d -T 64 | cmp - g");
  }

  private void assertUntouched() throws IOException {
    assertThat(shell.names()).containsExactly("f", "f.bfz");
    assertThat(folder.resolve("f")).hasSize(108_894);
    assertThat(folder.resolve("f.bfz")).hasContent("old");
  }
}
