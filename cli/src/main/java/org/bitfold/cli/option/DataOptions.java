package org.bitfold.cli.option;

import java.io.IOException;
import java.util.List;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.print.Csv;
import org.bitfold.cli.print.Json;

/** The forms of output for programs. */
public final class DataOptions extends Options {
  private final Flag json = flag("--json", "Print JSON.");
  private final Flag csv = flag("--csv", "Print CSV.");

  /** Returns whether the output is for programs. */
  public boolean wanted() {
    UsageException.refuseIf(json.isSet() && csv.isSet(), "give only one of --json and --csv");
    return json.isSet() || csv.isSet();
  }

  public void print(List<Json> objects) throws IOException {
    if (json.isSet()) {
      Json.print(objects);
    } else if (csv.isSet() && !objects.isEmpty()) {
      Csv.print(objects);
    }
  }
}
