package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
