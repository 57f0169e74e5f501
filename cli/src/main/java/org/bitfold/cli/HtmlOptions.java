package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.analysis.HtmlReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The page that a command may also write. */
final class HtmlOptions {
  @Option(
      names = "--html",
      paramLabel = "OUT",
      order = 20,
      description = "Also write a self-contained page with charts.")
  @Nullable Path file;

  @Option(
      names = {"-f", "--force"},
      order = 21,
      description = "Replace an existing page.")
  boolean force;

  /** Refuses a page that could not be written, before the work is done. */
  void check(List<Input> inputs) throws IOException {
    if (file == null) {
      return;
    }
    boolean standard = StandardOutput.isNamedBy(file);
    for (Input input : inputs) {
      if (input.isReadable()) {
        Destination.refuseSame(standard ? StandardOutput.PATH : file, input);
      }
    }
    if (!standard && !force && Files.isRegularFile(file)) {
      throw AtomicFile.alreadyExists(file);
    }
  }

  boolean wanted() {
    return file != null;
  }

  void write(HtmlReport page) throws IOException {
    if (file != null) {
      try (Destination destination = Destination.named(file, Input.STANDARD, force)) {
        destination.stream().write(page.render().getBytes(UTF_8));
        destination.commit();
      }
    }
  }
}
