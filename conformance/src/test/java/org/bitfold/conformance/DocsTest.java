package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
  @Test
  void everyJavaSnippetComesFromTheCompiledExamples() throws IOException {
    String code = squeeze(read("../examples", ".java"));
    List<String> snippets =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(read("../docs", ".md") + read("../README.md", ".md"))
            .results()
            .map(match -> squeeze(match.group(1)))
            .toList();
    assertThat(snippets)
        .hasSizeGreaterThan(5)
        .filteredOn(snippet -> !code.contains(snippet))
        .isEmpty();
  }

  private static String squeeze(String text) {
    return text.replaceAll("\\s+", "");
  }

  private static String read(String root, String suffix) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of(root))) {
      for (Path file : files.filter(path -> path.toString().endsWith(suffix)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
