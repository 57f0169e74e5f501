package org.bitfold.internal.pipeline;

import java.io.IOException;

/**
 * Lends a coder to each task, on any thread. A coder whose task has failed is not used again.
 *
 * @param <C> the coder
 */
interface Coders<C> {
  <R> R run(Workers.Task<C, R> task) throws IOException;

  /** Says that a stream has no more tasks. */
  void release();
}
