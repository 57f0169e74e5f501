package org.bitfold.cli.option;

import static org.bitfold.Settings.MAX_LEVEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bitfold.FileFormat;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.cli.convert.Formats;
import org.bitfold.cli.convert.Packing;

/** The flags that shape compression. */
public final class PackOptions extends Options {
  /** Stands for every level past the last, such as zstd's -19. */
  static final String PAST_THE_TOP = "-10";

  /** Each level above this doubles the block. */
  private static final int LAST_LEVEL_WITH_DEFAULT_BLOCKS = 7;

  /** The top levels may need this many times a block's size in heap. */
  private static final int HEAP_PER_BLOCK = 48;

  private final Flag codec =
      flag(
          "--codec=SPEC",
          "auto (the default); a codec, such as huffman or%nlzw:bits=12; or a chain, such as delta+huffman.");
  private final Flag tries =
      flag(
          "--try=SPEC",
          "Let auto also try this chain, and keep it where it wins. Give it once for each.");
  private final List<Flag> numbered = declareLevels();
  private final Flag pastTheTop = flag(PAST_THE_TOP, "");
  private final Flag max = flag("--max", "Smallest, by context mixing. Slow to read too.");
  private final List<Flag> levels =
      Stream.concat(numbered.stream(), Stream.of(pastTheTop, max)).toList();
  private final Flag blockSize =
      flag("--block-size=SIZE", "1K to 64M (default: 4M; 8M at -8, and 16M above).");
  private final Flag format =
      flag(
          "--format=" + String.join("|", Formats.BUILT_IN.names()),
          String.join(
                  " ",
                  Registry.installed().formats().stream().map(FileFormat::description).toList())
              + " Plugins may add more.");
  private final Flag verify = flag("--verify", "Decode and compare each block before writing it.");

  private List<Flag> declareLevels() {
    List<Flag> all = new ArrayList<>();
    all.add(flag("-1 --fast", "Fastest. -2 to -8 lie between; the default is -3."));
    for (int level = 2; level < MAX_LEVEL; level++) {
      all.add(flag("-" + level, ""));
    }
    all.add(flag("-9 --best", "Small and slow. A higher level is taken as -9."));
    // zstd needs this beside -22, so scripts have it.
    flag("--ultra", "");
    return all;
  }

  /** Returns the level that was given last, from 1 to 9. It is 9 for higher ones and for --max. */
  public int level() {
    return levelOr(Settings.defaults().level());
  }

  /** Returns whether the level that was given last is above 9, such as zstd's -19. */
  public boolean isPastTheTop() {
    return lastLevel().equals(Optional.of(pastTheTop));
  }

  /** Returns whether --max was given, and no level after it. */
  public boolean isMax() {
    return lastLevel().equals(Optional.of(max));
  }

  /** Returns whether a codec is named, whose speed may be any. */
  public boolean namesCodecs() {
    return codec.isSet() || tries.isSet();
  }

  /** Returns whether a format other than the default is named or implied. */
  public boolean wantsOtherFormat(FileFormat implied) {
    return !format
        .text()
        .orElse(implied.name())
        .equalsIgnoreCase(Registry.installed().formats().get(0).name());
  }

  private int levelOr(int fallback) {
    return lastLevel().map(last -> Math.min(levels.indexOf(last) + 1, MAX_LEVEL)).orElse(fallback);
  }

  private Optional<Flag> lastLevel() {
    Flag last = levels.get(0);
    for (Flag level : levels) {
      last = level.overrides(last) ? level : last;
    }
    return Optional.of(last).filter(Flag::isSet);
  }

  /** Takes the {@code implied} format unless a flag names one. */
  public Packing packing(Settings general, FileFormat implied, Optional<String> suffix) {
    FileFormat chosen = format.text().map(new Formats(general.registry())::named).orElse(implied);
    Settings settings = atLevel(general, levelOr(chosen.defaultLevel()));
    settings = isMax() ? settings.withMax() : settings;
    settings = blockSize.sizeUpTo("64M").map(settings::withBlockSize).orElse(settings);
    settings = codec.text().map(settings::withCodec).orElse(settings);
    for (String spec : tries.all()) {
      settings = settings.withTry(spec);
    }
    settings = verify.isSet() ? settings.withVerify(true) : settings;
    return new Packing(chosen, settings, suffix.orElse("." + chosen.name()));
  }

  /** Sets a level and its block size. A small heap keeps smaller blocks, so that the job runs. */
  public static Settings atLevel(Settings settings, int level) {
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_PER_BLOCK;
    int size = Settings.defaults().blockSize();
    for (int i = LAST_LEVEL_WITH_DEFAULT_BLOCKS; i < level && 2L * size <= affordable; i++) {
      size *= 2;
    }
    return settings.withLevel(level).withBlockSize(size);
  }
}
