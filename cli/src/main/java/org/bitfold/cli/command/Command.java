package org.bitfold.cli.command;

import java.io.IOException;
import java.util.List;
import org.bitfold.cli.convert.Batch;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.option.Arguments;
import org.bitfold.cli.option.GeneralOptions;
import org.bitfold.cli.option.Options;
import org.bitfold.cli.print.Messages;
import org.jspecify.annotations.Nullable;

/** What every command has: its help, the general flags, and a way to talk to the user. */
abstract class Command extends Options {
  final String operands;
  final String description;
  final List<String> examples;
  final GeneralOptions general = new GeneralOptions();
  private @Nullable Messages messages;

  Command(String operands, String description, String... examples) {
    this.operands = operands;
    this.description = description;
    this.examples = List.of(examples);
  }

  void parse(List<String> words) {
    Arguments arguments = arguments();
    try {
      arguments.parse(words);
    } catch (Arguments.UnknownFlagException e) {
      String flag = String.valueOf(e.getMessage());
      throw new UsageException(Typos.explainFlag(flag, words, arguments.names()));
    }
  }

  /** Says which JVM suits the job, without reading any input. */
  Start start() {
    return startFor(Start.MOST_FOR_SLOW_WORK);
  }

  final Start startFor(long mostForQuick) {
    Arguments arguments = arguments();
    return Start.of(arguments.operands(), arguments.isSet("-r"), mostForQuick);
  }

  abstract void run() throws IOException;

  /** Returns the exit status, once {@link #run} has returned. */
  int status() {
    return messages().hasFailed() ? ExitStatus.FAILED : ExitStatus.DONE;
  }

  /** Returns the exit status for a {@link #run} that has thrown. */
  int statusOfFailure() {
    return ExitStatus.FAILED;
  }

  final Arguments arguments() {
    return new Arguments(this, general);
  }

  final Messages messages() {
    if (messages == null) {
      messages = general.messages();
    }
    return messages;
  }

  final void forEach(List<Input> inputs, Batch.Action action) throws IOException {
    new Batch(inputs, messages()).forEach(action);
  }
}
