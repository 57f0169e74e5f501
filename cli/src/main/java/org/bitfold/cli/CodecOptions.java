package org.bitfold.cli;

import org.bitfold.Settings;
import picocli.CommandLine.Option;

/** The level and the block size. */
final class CodecOptions extends LowerLevels {
  @Option(
      names = "--block-size",
      paramLabel = "SIZE",
      order = 5,
      converter = Sizes.class,
      description = "1K to 64M (default: 4M).")
  long blockSize = Settings.defaults().blockSize();

  @Option(
      names = {"-9", "--best"},
      order = 3,
      description = "Smallest.")
  void level9(boolean given) {
    choose(9, given);
  }

  Settings applyTo(Settings settings) {
    if (blockSize < 1 << 10 || blockSize > 64 << 20) {
      throw new UsageException(
          "the block size must be from 1K to 64M, not " + Sizes.show(blockSize));
    }
    return settings.withLevel(level).withBlockSize((int) blockSize);
  }
}
