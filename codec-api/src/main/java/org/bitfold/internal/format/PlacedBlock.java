package org.bitfold.internal.format;

import org.bitfold.CorruptDataException;

/**
 * A block's head, and where it was found.
 *
 * @param number the block's number in the file, from 0, or -1 if not known
 * @param position where its record starts in the file
 */
public record PlacedBlock(BlockHead head, long number, long position) {
  public CorruptDataException corrupt(String problem) {
    return new CorruptDataException(problem, number, position);
  }
}
