package org.bitfold.internal.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bitfold.Summary;

/** Adds up a file's blocks by chain. */
public final class Shares {
  private final Map<String, Summary.Share> byChain = new TreeMap<>();

  /** Counts a block whose record takes so many bytes of the file. */
  public void add(String chain, int length, long recordSize) {
    byChain.merge(
        chain,
        new Summary.Share(chain, 1, length, recordSize),
        (sum, block) ->
            new Summary.Share(
                chain,
                sum.blocks() + 1,
                sum.originalSize() + length,
                sum.compressedSize() + recordSize));
  }

  /** Returns the totals in the order of the chains' names. */
  public List<Summary.Share> list() {
    return List.copyOf(byChain.values());
  }
}
