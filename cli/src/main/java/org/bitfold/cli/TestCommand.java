package org.bitfold.cli;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "test",
    description = "Decode and check each FILE, writing nothing.",
    footer = {"%nExample:", "  bitfold test -r backups"})
final class TestCommand extends Command {
  @Mixin Unpacking unpacking = new Unpacking();
  @Mixin InputOptions inputs = new InputOptions();

  @Override
  int run() throws IOException {
    return unpacking.test(this, inputs);
  }
}
