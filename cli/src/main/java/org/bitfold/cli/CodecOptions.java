package org.bitfold.cli;

import org.bitfold.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The level and the block size. */
final class CodecOptions extends LowerLevels {
  /** Each level above this doubles the block. */
  private static final int LAST_LEVEL_WITH_DEFAULT_BLOCKS = 7;

  /** The top levels may need this many times a block's size in heap. */
  private static final int HEAP_PER_BLOCK = 48;

  @Option(
      names = "--block-size",
      paramLabel = "SIZE",
      order = 5,
      converter = Sizes.class,
      description = "1K to 64M (default: 4M; 8M at -8, and 16M at -9).")
  @Nullable Long blockSize;

  @Option(
      names = {"-9", "--best"},
      order = 3,
      description = "Smallest.")
  void level9(boolean given) {
    choose(9, given);
  }

  Settings applyTo(Settings settings) {
    if (blockSize == null) {
      return atLevel(settings, level);
    }
    if (blockSize < 1 << 10 || blockSize > 64 << 20) {
      throw new UsageException(
          "the block size must be from 1K to 64M, not " + Sizes.show(blockSize));
    }
    return settings.withLevel(level).withBlockSize(blockSize.intValue());
  }

  /** Sets a level and its block size. A small heap keeps smaller blocks, so that the job runs. */
  static Settings atLevel(Settings settings, int level) {
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_PER_BLOCK;
    int size = Settings.defaults().blockSize();
    for (int i = LAST_LEVEL_WITH_DEFAULT_BLOCKS; i < level && 2L * size <= affordable; i++) {
      size *= 2;
    }
    return settings.withLevel(level).withBlockSize(size);
  }
}
