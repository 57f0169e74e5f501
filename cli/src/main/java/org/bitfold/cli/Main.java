package org.bitfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.cli.command.Commands;

/** Starts the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    String rehearsal = System.getProperty("bitfold.rehearse");
    System.exit(
        rehearsal == null ? Commands.run(List.of(args)) : new Rehearsal(Path.of(rehearsal)).run());
  }
}
