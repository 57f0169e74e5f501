package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What people expect who put Bitfold where gzip or zstd stood. */
class GzipHabitsIT extends ProcessTestBase {
  @Test
  void paddingIsReadAndMentioned() throws Exception {
    shell.ok("bitfold -c f | dd bs=10240 iflag=fullblock conv=sync status=none > p.bfz");
    assertThat(shell.ok("bitfold test p.bfz 2>&1")).contains(" zero bytes", "OK");
    assertThat(shell.ok("bitfold recover p.bfz -o r 2>&1; cmp f r"))
        .contains(" zero bytes")
        .doesNotContain("nothing lost");
    assertThat(shell.ok("bitfold -d --rm p.bfz 2>&1; cmp f p")).containsOnlyOnce(" zero bytes");
  }

  @Test
  void otherZerosAreDamageExceptAfterGzip() throws Exception {
    shell.ok("bitfold --codec store f; gzip -k f; truncate -s +700 f.bfz f.gz; bitfold -t f.gz");
    for (String reader : List.of("-dc", "-t", "-l", "-d --range 0:1", "-l <")) {
      assertThat(shell.fails(1, "bitfold " + reader + " f.bfz")).contains("700 zero bytes");
    }
    assertThat(shell.run("bitfold recover f.bfz -o r").status()).isEqualTo(3);
    shell.ok("cmp f r");
  }

  @Test
  void aFileWithTheTargetsSuffixAndFormatIsLeftUnlessThatIsForced() throws Exception {
    String notices =
        shell.ok(
            """
            bitfold -q f; gzip -k f; cp f.gz f.tgz; cp f plain.bfz
            { bitfold --rm f.bfz; bitfold --format gz f.gz f.tgz; } 2>&1
            bitfold -q plain.bfz f.gz; bitfold -qo twice f.bfz; bitfold -qf f.bfz
            bitfold -q --output-dir o f.bfz; rm o/f.bfz.bfz; rmdir o
            """);
    assertThat(notices.lines()).hasSize(3).allMatch(line -> line.contains("unchanged"));
    assertThat(shell.names())
        .containsExactly(
            "f",
            "f.bfz",
            "f.bfz.bfz",
            "f.gz",
            "f.gz.bfz",
            "f.tgz",
            "plain.bfz",
            "plain.bfz.bfz",
            "twice");
  }

  @Test
  void aDamagedStartIsNotTakenForPlainInput() throws Exception {
    shell.ok(
        """
        bitfold --codec store --block-size 4K f; cp f.bfz g.bfz; tar -cf plain.tar f.bfz
        printf x | dd of=f.bfz conv=notrunc status=none
        dd if=/dev/zero of=g.bfz count=1 conv=notrunc status=none
        bitfold -dcf plain.tar | cmp plain.tar
        """);
    for (String reader : List.of("-dcf < f.bfz", "-dcf g.bfz", "test g.bfz")) {
      assertThat(shell.fails(1, "bitfold " + reader)).contains("start is damaged", "recover");
    }
  }

  @Test
  void forceCopiesPlainInputToStandardOutputAndNowhereElse() throws Exception {
    Shell.Result result =
        shell.run(
            "bitfold -q f; : > empty; printf '\\277' > short; printf BZh9 > f.bz2; gzip -k f; cp f bad.bfz; printf in |"
                + " bitfold -dcf f empty f.bfz short - f.bz2 f.gz bad.bfz | cmp <(cat f f short; printf in; cat f.bz2 f f)");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err())
        .hasLineCount(2)
        .contains("f.bz2: copied as it is", "bzip2 -d", "bad.bfz: copied as it is");
    assertThat(shell.fails(1, "bitfold -df -o out f")).contains("not a Bitfold file");
    assertThat(shell.fails(1, "bitfold -dc f")).contains("not a Bitfold file");
    assertThat(shell.fails(1, "head -c 50 f.bfz | bitfold -dcf")).contains("truncated");
  }

  @Test
  void aSuffixOfOnesOwnWorksBothWaysAndTheLastModeCounts() throws Exception {
    shell.ok(
        "mkdir d; n=d/$(printf 'caf\\351'); cp f $n; bitfold -dzn -r --rm -S '_ x' d; test -f $n'_ x';"
            + " bitfold -zd -r --suffix='_ x' d; cmp f $n");
  }

  @Test
  void aLevelPastNineIsNineWithANoticeWhenCompressing() throws Exception {
    Shell.Result result =
        shell.run(
            "bitfold -11 --codec lz77 f -c > p; bitfold -9 --codec lz77 -c f | cmp p"
                + " && bitfold -11 -d < p | cmp f");
    assertThat(result.status()).isZero();
    assertThat(result.err()).isEqualTo("bitfold: the highest level is 9, so -9 is used\n");
  }

  @Test
  void aFifoAtTheDerivedNameFailsAtOnce() throws Exception {
    assertThat(shell.fails(1, "mkfifo f.bfz; bitfold -f f")).contains("no regular file", "-o");
    shell.ok("test -p f.bfz");
  }

  @Test
  void anOutputMayBeADescriptorOrALinkToNothing() throws Exception {
    shell.ok(
        "ln -s new link; bitfold -o link f; test -L link; echo first > log;"
            + " bitfold -d new -o /dev/fd/3 3>> log; { echo first; cat f; } | cmp log;"
            + " bitfold -d new -o /dev/stderr 2> errors; cmp f errors;"
            + " bitfold -d new -o >(cat > piped); wait $!; cmp f piped");
    // The JVM has its own files open under low numbers, and the launcher takes 9.
    assertThat(shell.fails(1, "bitfold -o /dev/fd/9 f")).contains("cannot write to /dev/fd/9");
  }

  @Test
  void aSparseFileComesBackSparseUnlessThatIsTurnedOff() throws Exception {
    String kibibytes =
        shell.ok(
            "truncate -s 9M s; cat f >> s; truncate -s 20M s; bitfold -1 s; mv s was;"
                + " bitfold -d --no-sparse -o dense s.bfz; bitfold recover s.bfz -o saved;"
                + " bitfold -d --rm s.bfz; for n in s saved dense; do cmp was $n; du -k $n; done | cut -f1");
    assertThat(kibibytes.lines().map(size -> Integer.parseInt(size) < 200))
        .containsExactly(true, true, false);
  }

  @Test
  void removingALinkSaysThatNothingIsFreed() throws Exception {
    assertThat(shell.ok("ln -s f soft; ln f hard; bitfold --rm soft hard 2>&1"))
        .containsPattern("soft: no space is freed: only the symbolic link")
        .containsPattern("hard: no space is freed: .*other hard links");
    assertThat(shell.names()).containsExactly("f", "hard.bfz", "soft.bfz");
  }

  @Test
  void aFolderGetsAHint() throws Exception {
    assertThat(shell.fails(1, "mkdir d; bitfold d")).contains("-r", "tar -I bitfold");
  }

  @Tag("sweep")
  @Test
  void aTerminalIsRefusedBeforeAnyFileIsWrittenUnlessItIsForced() throws Exception {
    assertThat(shell.run("script -qec 'bitfold f - < f' /dev/null").status()).isEqualTo(2);
    assertThat(shell.names()).containsExactly("f");
    shell.ok("script -qec 'bitfold -cf f' /dev/null");
  }
}
