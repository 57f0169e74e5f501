package org.bitfold.cli;

import org.bitfold.Settings;
import picocli.CommandLine.Option;

/** The level and the block size. */
final class CodecOptions {
  private int level = Settings.defaults().level();

  @Option(
      names = "--block-size",
      paramLabel = "SIZE",
      order = 5,
      converter = Sizes.class,
      description = "1K to 64M (default: 4M).")
  long blockSize = Settings.defaults().blockSize();

  @Option(
      names = {"-1", "--fast"},
      order = 2,
      description = "Fastest. -2 to -8 lie between; the default is -3.")
  void level1(boolean given) {
    choose(1, given);
  }

  @Option(names = "-2", hidden = true)
  void level2(boolean given) {
    choose(2, given);
  }

  @Option(names = "-3", hidden = true)
  void level3(boolean given) {
    choose(3, given);
  }

  @Option(names = "-4", hidden = true)
  void level4(boolean given) {
    choose(4, given);
  }

  @Option(names = "-5", hidden = true)
  void level5(boolean given) {
    choose(5, given);
  }

  @Option(names = "-6", hidden = true)
  void level6(boolean given) {
    choose(6, given);
  }

  @Option(names = "-7", hidden = true)
  void level7(boolean given) {
    choose(7, given);
  }

  @Option(names = "-8", hidden = true)
  void level8(boolean given) {
    choose(8, given);
  }

  @Option(
      names = {"-9", "--best"},
      order = 3,
      description = "Smallest.")
  void level9(boolean given) {
    choose(9, given);
  }

  void choose(int chosen, boolean given) {
    level = given ? chosen : level;
  }

  Settings applyTo(Settings settings) {
    if (blockSize < 1 << 10 || blockSize > 64 << 20) {
      throw new UsageException(
          "the block size must be from 1K to 64M, not " + Sizes.show(blockSize));
    }
    return settings.withLevel(level).withBlockSize((int) blockSize);
  }
}
