package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Reads the dependencies between packages from the compiled classes. */
class LayersTest {
  /** The first is the package of {@code Main}. */
  private static final List<String> LAYERS =
      List.of("", ".command", ".option", ".convert", ".file", ".print");

  @Test
  void eachPackageUsesOnlyThoseAfterItAndOnlyTheFirstTwoLayersKnowPicocli() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "target/classes"))
        .isZero();
    List<MatchResult> uses =
        Pattern.compile("org\\.bitfold\\.cli(\\S*) +-> (org\\.bitfold\\.cli(\\S*)|picocli)")
            .matcher(report.toString())
            .results()
            .toList();
    assertThat(uses).hasSizeGreaterThan(LAYERS.size());
    for (MatchResult use : uses) {
      if (use.group(2).equals("picocli")) {
        assertThat(use.group(1)).isIn(".command", ".option");
      } else {
        assertThat(LAYERS).as(use.group()).containsSubsequence(use.group(1), use.group(3));
      }
    }
  }
}
