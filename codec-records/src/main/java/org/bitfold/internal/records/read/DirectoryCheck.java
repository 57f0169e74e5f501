package org.bitfold.internal.records.read;

import org.bitfold.CorruptDataException;

/**
 * Follows a directory while the frame's lists are read in order, and holds each part to its entry.
 * So a frame that decodes can also be read part by part.
 */
final class DirectoryCheck implements References {
  private final Directory directory;
  private Directory.Part part;

  DirectoryCheck(Directory directory) {
    this.directory = directory;
    part = directory.parts().get(0);
  }

  void beginColumn(Directory.Place place) throws CorruptDataException {
    if (place.columns() == part.end().columns()) {
      requireEndOfPart(place);
      if (part.number() + 1 == directory.parts().size()) {
        throw new CorruptDataException(
            "the directory has no entry for part " + (part.number() + 1));
      }
      part = directory.parts().get(part.number() + 1);
    }
  }

  void finish(Directory.Place place) throws CorruptDataException {
    if (place.columns() < directory.end().columns()) {
      throw new CorruptDataException("the directory lists more columns than the frame has");
    }
    requireEndOfPart(place);
  }

  @Override
  public void require(int list) throws CorruptDataException {
    int other = Math.min(part.number(), directory.partOfList(list).number());
    if (other != part.number() && !part.needs().get(part.number() - other)) {
      throw new CorruptDataException(
          "part "
              + part.number()
              + " refers to part "
              + other
              + ", which the directory does not name for it");
    }
  }

  private void requireEndOfPart(Directory.Place place) throws CorruptDataException {
    Directory.Place end = part.end();
    if (place.position() != end.position()
        || place.lists() != end.lists()
        || place.pooled() != end.pooled()) {
      throw new CorruptDataException(
          "part " + part.number() + " does not end where the directory says");
    }
  }
}
