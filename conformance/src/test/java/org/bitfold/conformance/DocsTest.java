package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`\\n]*`");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** The target of a link or an image, unless it starts with a scheme such as "https:". */
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)");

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

  @Test
  void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(files("../docs", ".md"));
    pages.add(Path.of("../README.md"));
    pages.add(Path.of("../CHANGELOG.md"));
    int links = 0;
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : links(page)) {
        links++;
        if (!resolves(page, link)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(links).isGreaterThan(100);
    assertThat(broken).isEmpty();
  }

  @Test
  void linkCheckFindsMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.md");
    Files.writeString(
        page,
        """
        # `H`: a head
        ## Twice
        ## Twice
        [a](#h-a-head) [b](page.md#twice-1) [c](#twice-2) [d](gone.md) [e](#comment)
        `array[i](x)` [f](https://example.org/gone.md)
        ```
        # comment
        ```
        """);
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      if (!resolves(page, link)) {
        broken.add(link);
      }
    }
    assertThat(broken).containsExactly("#twice-2", "gone.md", "#comment");
  }

  @Test
  void formatIndexLinksEveryBuiltInCodecToAPageThatNamesIt() throws IOException {
    Path index = Path.of("../docs/format/README.md");
    String listing = Files.readString(index);
    // The names of other people's codecs have a dot.
    List<String> builtIn =
        Registry.installed().codecs().stream()
            .map(Codec::name)
            .filter(name -> !name.contains("."))
            .toList();
    assertThat(builtIn).contains("store", "lz77", "records");
    for (String name : builtIn) {
      Matcher entry = Pattern.compile("\\[`" + name + "`]\\((.+?)\\)").matcher(listing);
      assertThat(entry.find()).as("the index lists %s", name).isTrue();
      String title = Files.readAllLines(index.resolveSibling(entry.group(1))).get(0);
      assertThat(title).contains("`" + name + "`");
    }
  }

  private static List<String> links(Path page) throws IOException {
    String prose = INLINE_CODE.matcher(withoutFencedCode(page)).replaceAll("");
    return RELATIVE_LINK.matcher(prose).results().map(link -> link.group(1)).toList();
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || anchors(target).contains(parts[1]));
  }

  /** Names headings as GitHub does, which numbers a repeated one from 1. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (Matcher heading = HEADING.matcher(withoutFencedCode(page)); heading.find(); ) {
      String name =
          heading
              .group(1)
              .toLowerCase(Locale.ROOT)
              .replaceAll("(?U)[^\\w -]", "")
              .replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String withoutFencedCode(Path page) throws IOException {
    return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
  }

  private static String squeeze(String text) {
    return text.replaceAll("\\s+", "");
  }

  private static String read(String root, String suffix) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files(root, suffix)) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }

  private static List<Path> files(String root, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(root))) {
      return files.filter(path -> path.toString().endsWith(suffix)).toList();
    }
  }
}
