package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the dependencies between packages from the compiled classes. */
class LayersTest {
  /** The first is the package of {@code Main}. */
  private static final List<String> LAYERS =
      List.of("", ".command", ".option", ".grep", ".pattern", ".convert", ".file", ".print");

  @Test
  void eachPackageUsesOnlyThoseAfterItAndOnlyTheFirstTwoLayersKnowPicocli() {
    List<MatchResult> uses =
        Pattern.compile("org\\.bitfold\\.cli(\\S*) +-> (org\\.bitfold\\.cli(\\S*)|picocli)")
            .matcher(dependencies())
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

  @Test
  void itUsesOnlyThePublicApi() throws IOException {
    assertThat(dependencies())
        .contains("-> org.bitfold.file")
        .doesNotContain("org.bitfold.internal");
    // The compiler copies constants, so their use shows only in the source.
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(file).content(UTF_8).doesNotContain("org.bitfold.internal"));
    }
  }

  private static String dependencies() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    assertThat(ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "target/classes"))
        .isZero();
    return report.toString();
  }
}
