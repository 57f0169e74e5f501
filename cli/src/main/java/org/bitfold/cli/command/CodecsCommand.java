package org.bitfold.cli.command;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.FileFormat;
import org.bitfold.Registry.Entry;
import org.bitfold.Settings;
import org.bitfold.analysis.TextReport;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.option.Flag;
import org.bitfold.cli.print.Json;
import org.bitfold.cli.print.Terminal;
import org.bitfold.codec.Option;

final class CodecsCommand extends Command {
  private final Flag json = flag("--json", "Print JSON.");

  CodecsCommand() {
    super(
        "",
        "Show the installed codecs, their options and origins.",
        "bitfold codecs --plugins my-codec.jar");
  }

  @Override
  Start start() {
    return Start.THIS_ONE;
  }

  @Override
  void run() throws IOException {
    List<Entry> codecs = general.registry().entries();
    if (json.isSet()) {
      Json.print(codecs.stream().map(CodecsCommand::toJson).toList());
      return;
    }
    List<String> lines = new ArrayList<>();
    for (Entry codec : codecs) {
      lines.add(codec.name() + " [" + codec.origin() + "]: " + codec.description());
      for (Option option : codec.options()) {
        boolean byLevel = !option.defaultValue(1).equals(option.defaultValue(Settings.MAX_LEVEL));
        String preset = defaultValue(option) + (byLevel ? ", set by the level" : "");
        lines.add("    " + option + " (default " + preset + "): " + option.help());
      }
    }
    for (FileFormat format : general.registry().formats()) {
      if (!Formats.BUILT_IN.names().contains(format.name())) {
        lines.add("--format " + format.name() + ": " + format.description());
      }
    }
    Terminal.print(lines.stream().map(line -> TextReport.escape(line) + "\n").collect(joining()));
  }

  private static Json toJson(Entry codec) {
    return new Json()
        .with("name", codec.name())
        .with("description", codec.description())
        .with("origin", codec.origin())
        .with("options", codec.options().stream().map(CodecsCommand::toJson).toList());
  }

  private static Json toJson(Option option) {
    Json json = new Json().with("name", option.name()).with("help", option.help());
    if (option.choices().isEmpty()) {
      json.with("type", "integer").with("min", option.min()).with("max", option.max());
      return json.with("default", Integer.parseInt(defaultValue(option)));
    }
    json.with("type", "choice").with("choices", option.choices());
    return json.with("default", defaultValue(option));
  }

  private static String defaultValue(Option option) {
    return option.defaultValue(Settings.defaults().level());
  }
}
