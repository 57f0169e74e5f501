package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HabitsIT extends ProcessTestBase {
  @Test
  void tarCanUseIt() throws Exception {
    shell.ok(
        "mkdir d; cp f d/g; tar -I 'bitfold --codec lzw' -cf d.tar.bfz d; rm -r d; tar -I bitfold -xf d.tar.bfz; cmp f d/g");
  }

  @Test
  void oneFailureDoesNotStopTheRest() throws Exception {
    assertThat(shell.fails(1, "cp f g; bitfold --codec lzw -q f missing g"))
        .contains("missing: no such file");
    assertThat(shell.names()).containsExactly("f", "f.bfz", "g", "g.bfz");
  }

  @Test
  void treesKeepTheirShapeModesAndTimes() throws Exception {
    String listing =
        shell.ok(
            "mkdir -p d/e; cp f d/e/g; chmod 640 d/e/g; touch -d @1000000000 d/e/g; bitfold --codec lzw -r --output-dir o d;"
                + " bitfold -dr --rm o; cmp f o/d/e/g; find o -type f -printf '%p %m %Ts'");
    assertThat(listing).isEqualTo("o/d/e/g 640 1000000000");
  }

  @Test
  void aMirrorSaysWhichFilesItLacks() throws Exception {
    assertThat(shell.ok("mkdir d; cp f d; bitfold -qo d/g.bfz f; bitfold -r --output-dir o d 2>&1"))
        .contains("d/g.bfz: not in o");
  }

  @Test
  void awkwardNamesWorkInAnAsciiLocale() throws Exception {
    shell.ok(
        "export LANG=C LC_ALL=C; u=$(printf 'gr\\303\\274n'); mkdir d; l=d/$(printf 'caf\\351'); for n in 'a b' -x $u @f list $l; do cp f \"./$n\"; done;"
            + " bitfold --codec lzw --rm -r -- 'a b' -x $u @f list d; mv ./-x.bfz ./-x.BFZ; bitfold -dr -- *.bfz *.BFZ d;"
            + " for n in 'a b' -x $u @f list $l; do cmp f \"./$n\"; done");
  }

  @Test
  void controlCharactersInANameStayText() throws Exception {
    assertThat(shell.fails(1, "bitfold test $'a\\e[2J\\nb'")).contains("a\\x1b[2J\\x0ab");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    assertThat(shell.run("seq 999999 | bitfold --codec lzw > n.bfz; bitfold -dc n.bfz | head -1"))
        .isEqualTo(new Shell.Result(141, "1\n", ""));
  }

  @Test
  void compressedBytesNeverReachATerminal() throws Exception {
    assertThat(shell.run("script -qec 'bitfold --codec lzw -c f' /dev/null").out())
        .contains("not written to a terminal")
        .hasLineCount(1);
  }

  @Tag("sweep")
  @Test
  void longWorkShowsABarOnATerminalOnly() throws Exception {
    String slow = "(cat f; sleep 2; cat f; sleep 1; cat f) | bitfold --codec lzw -fo s.bfz";
    assertThat(shell.ok("script -qec '" + slow + "' /dev/null")).contains("MiB/s");
    assertThat(shell.run(slow).err()).hasLineCount(1).doesNotContain("\r");
  }

  @Test
  void otherFormatsAreNamed() throws Exception {
    assertThat(shell.fails(1, "printf BZh9 > f.bz2; bitfold -d f.bz2"))
        .contains("a bzip2 file", "bzip2 -d");
    assertThat(shell.fails(1, "printf '\\3757zXZ\\0rest' | bitfold -d")).contains("an xz file");
  }

  @Test
  void rangesComeFromFilesAndPipes() throws Exception {
    String out =
        shell.ok(
            "bitfold --codec lzw --block-size 1KiB f; bitfold decompress --range 4k:9 f.bfz; cat f.bfz | bitfold -d --range 4096:9");
    assertThat(out)
        .isEqualTo(Files.readString(folder.resolve("f")).substring(4096, 4105).repeat(2));
    assertThat(shell.fails(1, "bitfold -d --range 1M:1 f.bfz")).contains("only 108894 bytes");
  }

  @Test
  void unixCompressIsWrittenAndDetected() throws Exception {
    shell.ok(
        "bitfold compress --format Z --codec lzw:bits=12 f; gzip -dc f.Z | cmp f; mv f was; bitfold -d f.Z; cmp f was");
    assertThat(shell.ok("cp f.Z g.taz; bitfold -d g.taz; cmp g.tar was; bitfold -l f.Z"))
        .contains("108894");
    assertThat(shell.run("bitfold test f.Z").err()).contains("no checksum");
    assertThat(shell.fails(1, "bitfold test --max-output 1K f.Z")).contains("--max-output");
    assertThat(shell.fails(2, "bitfold compress --format Z --codec lzw:bits=9 f"))
        .contains("10 to 16");
  }

  @Test
  void recoveryTellsWhatIsLost() throws Exception {
    Shell.Result result =
        shell.run(
            "bitfold -q --codec store --block-size 16K f; dd if=/dev/zero of=f.bfz bs=512 seek=40 count=1 conv=notrunc status=none; bitfold recover f.bfz -o r");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("lost bytes 16384 to 32767");
    shell.ok("cmp -n 16384 f r; cmp -i 32768 f r");
    assertThat(shell.run("bitfold recover --max-output 1000 f.bfz -o part").status()).isEqualTo(3);
    shell.ok("head -c 1000 f | cmp part");
  }
}
