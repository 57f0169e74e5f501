package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the main source of every module in the parent POM. */
class PackagesTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern MODULE = Pattern.compile("<module>(.*?)</module>");
  private static final Pattern JAVADOC = Pattern.compile("\\A/\\*\\*[\\s*]*\\w");
  private static final Pattern NULL_MARKED = Pattern.compile("(?m)^@NullMarked$");

  private record MainPackage(Path sources, Path folder) {}

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    List<Path> silent = new ArrayList<>();
    for (MainPackage each : packages()) {
      if (!holds(each.folder().resolve("package-info.java"), JAVADOC)) {
        silent.add(each.folder());
      }
    }
    assertThat(silent).as("packages without Javadoc in a package-info.java").isEmpty();
  }

  @Test
  void everyPackageIsNullMarkedByItselfOrItsModule() throws IOException {
    List<Path> unmarked = new ArrayList<>();
    for (MainPackage each : packages()) {
      if (!holds(each.folder().resolve("package-info.java"), NULL_MARKED)
          && !holds(each.sources().resolve("module-info.java"), NULL_MARKED)) {
        unmarked.add(each.folder());
      }
    }
    assertThat(unmarked).isEmpty();
  }

  private static boolean holds(Path file, Pattern pattern) throws IOException {
    return Files.exists(file) && pattern.matcher(Files.readString(file)).find();
  }

  private static List<MainPackage> packages() throws IOException {
    List<Path> roots =
        MODULE
            .matcher(Files.readString(ROOT.resolve("pom.xml")))
            .results()
            .map(module -> ROOT.resolve(module.group(1)).resolve("src/main/java"))
            .filter(Files::isDirectory)
            .toList();
    List<MainPackage> packages = new ArrayList<>();
    for (Path sources : roots) {
      try (Stream<Path> files = Files.walk(sources)) {
        files
            .filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java"))
            .map(file -> new MainPackage(sources, file.getParent()))
            .distinct()
            .forEach(packages::add);
      }
    }
    assertThat(packages).hasSizeGreaterThan(roots.size());
    return packages;
  }
}
