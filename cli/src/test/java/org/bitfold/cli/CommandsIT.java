package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsIT extends ProcessTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {"huffman", "shannon-fano", "lzw:bits=12", "predictive", "delta:stride=3+lzw"})
  void filesRoundTrip(String spec) throws Exception {
    shell.ok(
        "bitfold compress --codec "
            + spec
            + " --block-size 16K -T2 f; mv f was; bitfold decompress f.bfz; cmp f was");
    assertThat(Files.size(folder.resolve("f.bfz"))).isLessThan(Files.size(folder.resolve("f")));
  }

  @Test
  void nothingIsReplacedWithoutForce() throws Exception {
    assertThat(shell.fails(1, "echo old > f.bfz; bitfold compress --codec lzw f"))
        .contains("f.bfz already exists", "-f");
    assertThat(shell.ok("cat f.bfz; bitfold compress --codec lzw -f f; bitfold test f.bfz"))
        .isEqualTo("old\n");
  }

  @Test
  void aFileFromAPipeListsItsOriginalSize() throws Exception {
    String json =
        shell.ok(
            "cat f | bitfold compress --codec lzw --block-size 64k > p.bfz; bitfold list --json p.bfz");
    assertThat(json).contains("\"size\" : 108894", "\"blocks\" : 2", "[ \"lzw\" ]");
    assertThat(shell.ok("cat p.bfz p.bfz | bitfold list")).contains("217788");
  }

  @Test
  void verboseNamesWhatAnArchiveHoldsAndListsEachCodecsShare() throws Exception {
    String said =
        shell.ok(
            "p=$(printf 'a\\033b.pgm'); { echo P5 330 329 255; tr 0-9 a-j < f; } > $p;"
                + " tar cf - f $p | bitfold -v 2>&1 > t.bfz; bitfold list -v t.bfz");
    assertThat(said)
        .contains("f: plain bytes", "b.pgm: Netpbm picture")
        .doesNotContain("\033")
        .containsPattern("codec +blocks +original +share +compressed +share +ratio");
    assertThat(shell.ok("bitfold list t.bfz")).doesNotContain("share");
    assertThat(shell.ok("bitfold list --json t.bfz")).contains("\"shares\"", "\"codec\"");
  }

  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({
    "1g, -7, 5",
    "1g, -8, 3",
    "1g, -9, 2",
    "1g, -9 --block-size 4M, 5",
    "128m, -9, 5",
    "1g, --max, 2",
  })
  void theTopLevelsTakeLargerBlocksIfTheHeapAllows(String heap, String flags, int blocks)
      throws Exception {
    assertThat(
            shell.ok(
                "head -c 17000000 /dev/zero | JAVA_OPTS=-Xmx%s bitfold %s --codec huffman"
                        .formatted(heap, flags)
                    + " | bitfold list --json"))
        .contains("\"blocks\" : " + blocks + ",");
  }

  @Test
  void helpVersionAndCodecsAnswer() throws Exception {
    assertThat(shell.ok("bitfold --help; bitfold --version; bitfold codecs"))
        .contains("Examples:", "bitfold 1.", "bits=9..24");
  }

  @Test
  void wrongUsageIsOneLineAndStatusTwo() throws Exception {
    assertThat(shell.fails(2, "bitfold compress --codec hufman f"))
        .contains("did you mean 'huffman'");
    assertThat(shell.fails(2, "bitfold compress --block-size 65M f")).contains("1K to 64M");
    assertThat(shell.fails(2, "bitfold --nonsense f")).contains("--nonsense");
    assertThat(shell.names()).containsExactly("f");
  }
}
