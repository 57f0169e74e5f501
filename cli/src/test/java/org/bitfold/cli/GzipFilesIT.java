package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GzipFilesIT extends ProcessTestBase {
  @Test
  void theFormatIsNamedOrImpliedAndItsLevelIsSix() throws Exception {
    shell.ok(
        """
        bitfold --format gz f; gzip -dc f.gz | cmp f
        bitfold -6 --verify -T1 -o six.TGZ f; cmp f.gz six.TGZ
        cp f g; bitfold -S .gz --rm g; cmp f.gz g.gz; [ ! -e g ]
        bitfold -3 -o three.gz f; if cmp -s f.gz three.gz; then false; fi
        bitfold --format bfz -o ours.gz f; bitfold -c f | cmp ours.gz
        """);
    assertThat(shell.fails(2, "bitfold --codec huffman -o x.gz f")).contains("only", "deflate");
  }

  @Test
  void gzipIsKnownByItsMagicAndAStoredNameIsIgnored() throws Exception {
    String out =
        shell.ok(
            """
            mkdir in; cp f in/stored; (gzip -c in/stored; gzip < /dev/null; gzip < f) > two.tgz
            rm -r in; bitfold -d two.tgz; cat f f | cmp two.tar
            mv two.tgz odd; bitfold test odd 2>&1; bitfold list --json < odd
            """);
    assertThat(out).contains("odd: OK", "\"size\" : 217788", "\"streams\" : 3", "deflate");
    assertThat(shell.names()).containsExactly("f", "odd", "two.tar");
  }

  @Test
  void aBadFileIsAnErrorAndLeavesNoOutput() throws Exception {
    shell.ok(
        """
        gzip < f > whole.gz; head -c 999 whole.gz > cut.gz; (cat whole.gz; echo x) > more.gz
        (head -c -8 whole.gz; printf 12345678) > sum.gz
        """);
    assertThat(shell.fails(1, "bitfold -d cut.gz")).contains("cut.gz: truncated", "at byte 999");
    assertThat(shell.fails(1, "bitfold -d --rm more.gz")).contains("trailing garbage");
    assertThat(shell.fails(1, "bitfold -d sum.gz")).contains("checksum", "expected 34333231");
    assertThat(shell.fails(1, "bitfold -d --max-output 99K whole.gz")).contains("--max-output");
    assertThat(shell.fails(1, "bitfold recover cut.gz -o saved")).contains("this is a gzip file");
    assertThat(shell.names()).containsExactly("cut.gz", "f", "more.gz", "sum.gz", "whole.gz");
  }

  @Test
  void aRangeIsVerifiedByTheChecksumOfEachMemberThatItTouches() throws Exception {
    shell.ok(
        """
        seq 200000 > g; gzip < g > good.gz; (head -c -8 good.gz; printf 12345678) > bad.gz
        cat good.gz bad.gz > second.gz; cat bad.gz good.gz > first.gz
        bitfold -d --range 9:700000 second.gz | cmp <(tail -c +10 g | head -c 700000)
        bitfold -d --range 0:$(wc -c < g) second.gz | cmp g
        """);
    for (String part :
        List.of("0:9 bad.gz", "0:9 < bad.gz", "1300000:9 first.gz", "0:1300000 second.gz")) {
      assertThat(shell.fails(1, "bitfold -d -o part --range " + part)).contains("checksum");
    }
    assertThat(shell.names()).doesNotContain("part");
  }

  @Test
  void gzipFilesInAFolderAreTheUsersOwnUnlessAskedFor() throws Exception {
    String out =
        shell.ok(
            """
            mkdir d; gzip < f > d/own.gz; cp d/own.gz was
            bitfold -qr --rm d; [ -e d/own.gz.bfz ]
            bitfold -dqr --rm d; bitfold -dr --rm d 2>&1; cmp was d/own.gz
            cp f d; bitfold -qr --format gz --rm d; bitfold -dqr -S .gz --rm d; cmp f d/own; ls d
            """);
    assertThat(out).contains("d/own.gz: not decompressed", "-S .gz").endsWith("\nf\nown\n");
  }

  @Test
  void theAnalysesSayThatAFileIsCompressedAlready() throws Exception {
    shell.ok("head -c 999 f | gzip > f.gz");
    for (String command : new String[] {"analyze --json", "compare --codec store --csv"}) {
      assertThat(shell.ok("bitfold " + command + " f.gz 2>&1"))
          .contains("a gzip file, which is compressed already");
    }
  }
}
