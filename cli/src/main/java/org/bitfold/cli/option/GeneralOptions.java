package org.bitfold.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.convert.Plugins;
import org.bitfold.cli.convert.UsageException;
import org.bitfold.cli.file.Input;
import org.bitfold.cli.file.Inputs;
import org.bitfold.cli.print.Messages;
import org.jspecify.annotations.Nullable;

/** The flags of every command. */
public final class GeneralOptions extends Options {
  private final Flag threads = flag("-T --threads=N", "Threads to use (default, or 0: all cores).");
  private final Flag plugins =
      flag(
          "--plugins=PATH",
          "A jar of codecs or formats, or a folder of jars. So is each entry of BITFOLD_PLUGINS.");
  private final Flag quiet = flag("-q --quiet", "Print errors only.");
  public final Flag verbose = flag("-v --verbose", "Say more, such as what was recognised.");
  private final Flag debug = flag("--debug", "Print stack traces.");
  private Flag help = flag("-h -H --help", "Show this help.");
  public final Flag version = flag("-V --version", "Show the version.");
  private final Flag dictionary =
      new Flag("-D --dictionary=FILE", "A dictionary from train-dictionary, for small files.");

  private @Nullable Registry registry;

  /** Gives up -q, -v, -h and -H, to which grep gives other meanings. */
  public void makeWayForGrep() {
    flags.removeAll(List.of(quiet, verbose));
    Flag longHelp = new Flag("--help", help.help);
    flags.set(flags.indexOf(help), longHelp);
    help = longHelp;
  }

  public boolean wantsHelp() {
    return help.isSet();
  }

  /** Adds the flag that only some commands have. */
  public void offerDictionary() {
    flags.add(0, dictionary);
  }

  public Optional<Input> dictionary() {
    UsageException.refuseIf(
        dictionary.all().stream().distinct().count() > 1, "-D takes one dictionary, not several");
    if (dictionary.all().contains("-")) {
      throw dictionary.invalid("-", "a file; a dictionary is not read from standard input");
    }
    return dictionary.text().map(name -> Inputs.named(name, "name one file"));
  }

  public Messages messages() {
    return new Messages(quiet.isSet(), debug.isSet());
  }

  /** Returns the codecs and formats, and loads the plugins at the first call. */
  public Registry registry() {
    if (registry == null) {
      registry =
          UsageException.check(() -> Plugins.load(plugins.all().stream().map(Path::of).toList()));
    }
    return registry;
  }

  public Formats formats() {
    return new Formats(registry());
  }

  /** Returns settings with the threads, and with the plugins and the dictionary, which it loads. */
  public Settings settings() throws IOException {
    Settings settings = withoutDictionary();
    Optional<Input> file = dictionary();
    return file.isEmpty()
        ? settings
        : settings.withDictionary(file.get().load(GeneralOptions::read));
  }

  private static SharedDictionary read(InputStream in) throws IOException {
    // One byte more shows a file that is too long, without reading all of it.
    return SharedDictionary.fromBytes(in.readNBytes(SharedDictionary.MAX_SIZE + 1));
  }

  private Settings withoutDictionary() {
    String typed = threads.text().orElse("0");
    if (!typed.matches("\\+?\\d{1,9}")) {
      throw threads.invalid(typed, "a number of threads");
    }
    int count = Integer.parseInt(typed);
    return UsageException.check(
        () ->
            Settings.defaults()
                .withThreads(count == 0 ? Runtime.getRuntime().availableProcessors() : count)
                .withRegistry(registry()));
  }
}
