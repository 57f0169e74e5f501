package org.bitfold.cli.pattern;

import java.io.IOException;
import org.bitfold.Search;

/** Matches whole lines. Any number of threads may use one. */
interface LineMatcher extends Search.Filter {
  /** Gives the leftmost longest matches in a line, but not the empty ones. */
  void forEachMatch(byte[] line, LinePattern.Matches matches) throws IOException;
}
