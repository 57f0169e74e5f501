package org.bitfold.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The forms of output for programs. */
final class DataOptions {
  @Option(names = "--json", order = 10, description = "Print JSON.")
  boolean json;

  @Option(names = "--csv", order = 11, description = "Print CSV.")
  boolean csv;

  /** Returns whether the output is for programs. */
  boolean wanted() {
    if (json && csv) {
      throw new UsageException("give only one of --json and --csv");
    }
    return json || csv;
  }

  void print(List<Map<String, Object>> objects) throws IOException {
    if (json) {
      Json.print(objects);
    } else if (csv && !objects.isEmpty()) {
      Csv.print(objects);
    }
  }
}
