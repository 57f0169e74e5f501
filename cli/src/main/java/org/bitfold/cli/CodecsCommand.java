package org.bitfold.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Option;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spec.Providers;
import picocli.CommandLine;

@CommandLine.Command(
    name = "codecs",
    description = "Show the installed codecs, their options and origins.",
    footer = {"%nExample:", "  bitfold codecs --plugins my-codec.jar"})
final class CodecsCommand extends Command {
  @CommandLine.Option(names = "--json", order = 1, description = "Print JSON.")
  boolean json;

  @Override
  int run() throws IOException {
    Settings settings = settings();
    List<Codec> codecs = settings.registry().codecs();
    if (json) {
      Json.print(codecs.stream().map(codec -> toJson(codec, settings.level())).toList());
      return ExitStatus.DONE;
    }
    StringBuilder text = new StringBuilder();
    for (Codec codec : codecs) {
      text.append(
              Terminal.escape(codec.name() + " [" + origin(codec) + "]: " + codec.description()))
          .append('\n');
      for (Option option : codec.options()) {
        boolean byLevel = !option.defaultValue(1).equals(option.defaultValue(Settings.MAX_LEVEL));
        String line =
            "    "
                + option
                + " (default "
                + option.defaultValue(settings.level())
                + (byLevel ? ", set by the level" : "")
                + "): "
                + option.help();
        text.append(Terminal.escape(line)).append('\n');
      }
    }
    Terminal.print(text.toString());
    return ExitStatus.DONE;
  }

  private static Object toJson(Codec codec, int level) {
    List<Object> options = new ArrayList<>();
    for (Option option : codec.options()) {
      String value = option.defaultValue(level);
      Map<String, Object> object = Json.object("name", option.name(), "help", option.help());
      object.putAll(
          option.choices().isEmpty()
              ? Json.object(
                  "type",
                  "integer",
                  "min",
                  option.min(),
                  "max",
                  option.max(),
                  "default",
                  Integer.parseInt(value))
              : Json.object("type", "choice", "choices", option.choices(), "default", value));
      options.add(object);
    }
    return Json.object(
        "name",
        codec.name(),
        "description",
        codec.description(),
        "origin",
        origin(codec),
        "options",
        options);
  }

  private static String origin(Codec codec) {
    return Names.isBuiltIn(codec.name()) ? "built-in" : Providers.origin(codec);
  }
}
