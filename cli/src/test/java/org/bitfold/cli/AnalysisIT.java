package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class AnalysisIT extends ProcessTestBase {
  @Test
  void numbersIgnoreTheLocaleAndNamesStayText() throws Exception {
    String out =
        shell.ok(
            "export JAVA_OPTS='-Duser.language=de -Duser.country=DE'; printf aabb > =1+1; mkdir '<script>x<'; cp f '<script>x</script>';"
                + " bitfold analyze --csv --html r.html =1+1 '<script>x</script>'; printf aabb | bitfold analyze --json");
    assertThat(out)
        .contains(
            "file,size,symbols,h0,h1,h2,",
            "'=1+1,4,2,1.000000,",
            "\"h0\" : 1.0",
            "\"huffman\" : 1.0");
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("&#60;script&#62;x")
        .doesNotContain("<script")
        .doesNotContainPattern("='\\d+,\\d");
  }

  @Test
  void countsMayBeNamedFractionsAndDecimals() throws Exception {
    assertThat(shell.ok("bitfold explain --codec huffman --counts 'x=1/2, y=0.25, \"=.25' --dot"))
        .startsWith("digraph")
        .contains("\"x : 2\"", "\"\\\" : 1\"");
    assertThat(shell.fails(2, "bitfold explain --codec huffman --counts 1,1/0"))
        .contains("'1/0' is not a count");
    assertThat(shell.fails(2, "bitfold explain --codec lzw --counts 1,2")).contains("not counts");
  }

  @Test
  void compareGivesRealSizesAndACommand() throws Exception {
    String size = shell.ok("bitfold --codec lzw -c f | wc -c").strip();
    assertThat(shell.ok("bitfold compare --codec lzw f"))
        .containsPattern("lzw +" + size)
        .contains("JDK deflate", "bitfold compress --codec lzw FILE");
  }

  @Test
  void compareSaysWhenItTakesASample() throws Exception {
    Shell.Result result = shell.run("bitfold compare --json --codec store --sample 10K f");
    assertThat(result.out()).contains("\"size\" : 10240,");
    assertThat(result.err()).hasLineCount(1).contains("a sample of 10.0 KiB");
  }

  @Test
  void aPageNeverReplacesItsInput() throws Exception {
    assertThat(shell.fails(1, "bitfold analyze -f --html f f")).contains("is the input itself");
  }
}
