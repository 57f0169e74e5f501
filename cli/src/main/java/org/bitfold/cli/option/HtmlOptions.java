package org.bitfold.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.bitfold.analysis.HtmlReport;
import org.bitfold.cli.file.Destination;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Outputs;

/** The page that a command may also write. */
public final class HtmlOptions extends Options {
  private final Flag file = flag("--html=OUT", "Also write a self-contained page with charts.");
  private final Flag force = flag("-f --force", "Replace an existing page.");

  public boolean wanted() {
    return file.isSet();
  }

  /** Refuses a page that could not be written, before the work is done. */
  public void check(List<Input> inputs) throws IOException {
    for (Input input : wanted() ? inputs : List.<Input>of()) {
      outputs().check(file.path().orElseThrow(), input);
    }
  }

  /** A page shows something of its inputs, so it is no more readable than they are. */
  public void write(HtmlReport page, List<Input> inputs) throws IOException {
    try (Destination destination = outputs().named(file.path().orElseThrow(), inputs)) {
      destination.stream().write(page.render().getBytes(UTF_8));
      destination.commit();
    }
  }

  private Outputs outputs() {
    return new Outputs(force.isSet(), false);
  }
}
