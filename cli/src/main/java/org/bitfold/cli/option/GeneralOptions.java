package org.bitfold.cli.option;

import java.nio.file.Path;
import org.bitfold.Settings;
import org.bitfold.cli.convert.Plugins;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.print.Messages;

/** The flags of every command. */
public final class GeneralOptions extends Options {
  private final Flag threads = flag("-T --threads=N", "Threads to use (default, or 0: all cores).");
  private final Flag plugins =
      flag(
          "--plugins=PATH",
          "A jar of codecs, or a folder of jars. So is each entry of BITFOLD_PLUGINS.");
  private final Flag quiet = flag("-q --quiet", "Print errors only.");
  public final Flag verbose = flag("-v --verbose", "Say more, such as what was recognised.");
  private final Flag debug = flag("--debug", "Print stack traces.");
  public final Flag help = flag("-h -H --help", "Show this help.");
  public final Flag version = flag("-V --version", "Show the version.");

  public Messages messages() {
    return new Messages(quiet.isSet(), debug.isSet());
  }

  /** Returns settings with the threads and the plugins, which it loads. */
  public Settings settings() {
    String typed = threads.text().orElse("0");
    if (!typed.matches("\\+?\\d{1,9}")) {
      throw threads.invalid(typed, "a number of threads");
    }
    int count = Integer.parseInt(typed);
    return UsageException.check(
        () ->
            Settings.defaults()
                .withThreads(count == 0 ? Runtime.getRuntime().availableProcessors() : count)
                .withRegistry(Plugins.load(plugins.all().stream().map(Path::of).toList())));
  }
}
