package org.bitfold.internal.message;

import org.bitfold.codec.Source;
import org.bitfold.internal.format.Marker;

/**
 * Notices a saved dictionary in a stream, as when a folder is archived with its dictionary inside.
 * From there on no block may need a dictionary, or the only copy could end up locked in by itself.
 */
public final class DictionaryWatch {
  private int lastFourBytes;
  private boolean found;

  /** Takes the stream's next bytes, and returns whether a dictionary has started by their end. */
  public boolean findsOne(Source bytes) {
    byte[] array = bytes.array();
    int word = lastFourBytes;
    for (int at = bytes.position(); at < bytes.limit() && !found; at++) {
      // The word holds the last four bytes in little-endian order, so the new byte enters on top.
      word = (word >>> Byte.SIZE) | (array[at] << (Integer.SIZE - Byte.SIZE));
      found = word == Marker.OF_DICTIONARY;
    }
    lastFourBytes = word;
    return found;
  }
}
