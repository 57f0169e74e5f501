package org.bitfold.internal.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bitfold.LimitExceededException;
import org.bitfold.Search;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.pipeline.Job;
import org.bitfold.internal.pipeline.Workers;

/**
 * Searches one file. The calling thread reads blocks ahead, as far as they have arrived, and walks
 * their lines in order. The workers examine them in between.
 */
final class SearchRun {
  /** After so many blocks in a row that were not ruled out, only one in so many is sifted. */
  private static final int PATIENCE = 8;

  /** A shorter line is not what fills a heap. */
  private static final int LONG_LINE = 4 << 20;

  private final Searcher searcher;
  private final Window window;
  private final LineWalk walk;
  private final Deque<Job<Block>> inFlight = new ArrayDeque<>();
  private int threads;
  private long blocks;
  private long decodedInARow;

  SearchRun(Searcher searcher, Search.Visitor visitor) {
    this.searcher = searcher;
    window = new Window(searcher.workers);
    walk = new LineWalk(searcher.query, window, visitor);
    threads = searcher.settings.threads();
  }

  /** Goes on from some blocks that the workers have already, to those of the supply. */
  Search.Blocks run(List<Job<Block>> started, Supply supply) throws IOException {
    inFlight.addAll(started);
    try {
      walkAll(supply);
      return window.counts();
    } catch (OutOfMemoryError | LimitExceededException e) {
      // The error needs some room itself.
      long line = window.abandon();
      // A line that fills the heap may as well make a decoder fail, which knows nothing of it.
      for (Throwable cause = e; cause != null && line >= LONG_LINE; cause = cause.getCause()) {
        if (cause instanceof OutOfMemoryError full) {
          throw Limits.heap(full, " for a line of at least " + line + " bytes");
        }
      }
      throw e instanceof OutOfMemoryError full ? Limits.heap(full) : (LimitExceededException) e;
    }
  }

  private void walkAll(Supply supply) throws IOException {
    while (!walk.isStopped()) {
      Block block = null;
      boolean more = false;
      IOException failure = null;
      try {
        block = supply.next(window.takeBuffers());
        more = block != null && hasThreadsFor(block) && supply.hasMoreAtHand();
      } catch (IOException e) {
        // The lines before the damage come first, and the visitor may stop at one of them.
        failure = e;
      }
      if (block != null && block.length > 0) {
        examine(block, more);
      }
      walkUntil(more ? mostInFlight() - 1 : 0);
      if (failure != null && !walk.isStopped()) {
        throw failure;
      } else if (block == null && !walk.isStopped()) {
        walk.finish();
        break;
      }
    }
  }

  private boolean hasThreadsFor(Block block) throws IOException {
    threads = Math.min(threads, searcher.threadsFor(block));
    return threads > 1;
  }

  /** If memory does not suffice for all threads, no block may wait, since one would take it. */
  private int mostInFlight() {
    return threads < searcher.settings.threads() ? threads : threads + Workers.SPARE_BLOCKS;
  }

  private void examine(Block block, boolean more) throws IOException {
    boolean sift =
        !searcher.query.wantsAnyLine() && (++blocks % PATIENCE == 0 || decodedInARow < PATIENCE);
    Workers.Task<Examiner, Block> task = examiner -> examiner.examine(block, sift);
    if (more || (threads > 1 && !inFlight.isEmpty())) {
      inFlight.add(searcher.workers.submit(task));
      return;
    }
    walkUntil(0);
    if (!walk.isStopped()) {
      walk(searcher.workers.run(task));
    }
  }

  private void walkUntil(int left) throws IOException {
    while (inFlight.size() > left && !walk.isStopped()) {
      walk(inFlight.remove().await());
    }
  }

  private void walk(Block block) throws IOException {
    decodedInARow = block.ruledOut == null ? decodedInARow + 1 : 0;
    walk.add(block);
  }
}
