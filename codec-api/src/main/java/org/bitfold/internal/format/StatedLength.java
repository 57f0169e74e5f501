package org.bitfold.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.bitfold.BitfoldException;

/** Reads the original length from the end of a file in memory, before anything else is checked. */
public final class StatedLength {
  private StatedLength() {}

  /**
   * Returns what the trailer says if the file seems to be one stream of several blocks, and else 0.
   */
  public static long of(byte[] file) throws IOException {
    int start = Math.max(0, file.length - Trailer.MAX_RECORD_SIZE);
    RecordReader records =
        new RecordReader(new ByteArrayInputStream(file, start, file.length - start), start);
    try {
      while (records.find(file.length)) {
        if (records.readFound() instanceof Trailer trailer
            && trailer.linked()
            && trailer.position() == records.recordPosition()) {
          return trailer.originalLength();
        }
      }
      return 0;
    } catch (BitfoldException toldByTheReader) {
      return 0;
    }
  }
}
