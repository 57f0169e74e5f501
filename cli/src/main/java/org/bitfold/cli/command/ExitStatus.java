package org.bitfold.cli.command;

import java.util.Map;
import java.util.TreeMap;

/** What the process returns. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int USAGE = 2;
  static final int LOSSES = 3;

  // grep has these two in place of the three above.
  static final int NOT_FOUND = 1;
  static final int TROUBLE = 2;

  /** What a shell reports for a process that SIGPIPE ended, as it would end gzip. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}

  static Map<String, String> meanings() {
    return new TreeMap<>(
        Map.of(
            "" + DONE,
            "Done.",
            "" + FAILED,
            "Failed.",
            "" + USAGE,
            "Wrong usage.",
            "" + LOSSES,
            "Recovered with losses."));
  }
}
