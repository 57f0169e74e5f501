package org.bitfold.internal.search;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.bitfold.Search;
import org.bitfold.internal.pipeline.Job;
import org.bitfold.internal.pipeline.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Searches files in turn. A {@code .bfz} with few blocks cannot keep the threads busy, so the
 * blocks of the next such files are read and examined before their turn.
 */
public final class SeriesRun implements Search.Series {
  /** A larger file most likely has too many blocks, and would be read twice. */
  private static final int MAX_SIZE = 4 << 20;

  private final Searcher searcher;
  private final List<Path> files;

  /** By index: all blocks of each file that has been read ahead. */
  private final NavigableMap<Integer, List<Job<Block>>> ahead = new TreeMap<>();

  /** The latest file that could not be read ahead. Those after it wait until its turn is over. */
  private int obstacle = -1;

  public SeriesRun(Searcher searcher, List<Path> files) {
    this.searcher = searcher;
    this.files = List.copyOf(files);
  }

  @Override
  public Search.Blocks in(int index, Search.Visitor visitor) throws IOException {
    Path file = files.get(index);

    readAheadFrom(index);
    List<Job<Block>> blocks = ahead.remove(index);
    return blocks == null
        ? searcher.search(file, visitor)
        : new SearchRun(searcher, visitor).run(blocks, buffers -> null);
  }

  private void readAheadFrom(int first) {
    int room = searcher.settings.threads() + Workers.SPARE_BLOCKS;
    int next = first;
    for (; next < files.size() && next != obstacle && room > 0; next++) {
      List<Job<Block>> blocks =
          ahead.containsKey(next) ? ahead.get(next) : start(files.get(next), room);
      if (blocks == null) {
        obstacle = next;
        break;
      }
      ahead.put(next, blocks);
      room -= Math.max(1, blocks.size());
    }
    // Files that are taken out of order must not pile up.
    ahead.headMap(first).clear();
    ahead.tailMap(next).clear();
  }

  /**
   * Returns null unless the file is an intact {@code .bfz} of few blocks that need little memory.
   */
  private @Nullable List<Job<Block>> start(Path file, int maxBlocks) {
    try {
      List<Block> blocks = isWorthIt(file) ? readBlocks(file, maxBlocks) : null;
      return blocks == null ? null : submit(blocks);
    } catch (IOException toldAtItsTurn) {
      return null;
    }
  }

  private @Nullable List<Block> readBlocks(Path file, int maxBlocks) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Supply supply = searcher.blocksOf(in);
      List<Block> blocks = new ArrayList<>();
      for (Block block; (block = supply.next(new Block.Buffers())) != null; ) {
        if (blocks.size() == maxBlocks
            || searcher.threadsFor(block) < searcher.settings.threads()) {
          return null;
        }
        blocks.add(block);
      }
      return blocks;
    }
  }

  private List<Job<Block>> submit(List<Block> blocks) throws IOException {
    List<Job<Block>> jobs = new ArrayList<>();
    boolean sift = !searcher.query.wantsAnyLine();
    for (Block block : blocks) {
      jobs.add(searcher.workers.submit(examiner -> examiner.examine(block, sift)));
    }
    return jobs;
  }

  private boolean isWorthIt(Path file) throws IOException {
    return searcher.settings.threads() > 1
        && files.size() > 1
        && file.toString().endsWith(".bfz")
        && Files.isRegularFile(file)
        && Files.size(file) <= MAX_SIZE;
  }
}
