package org.bitfold.conformance.twin.records;

import java.util.Locale;
import org.bitfold.conformance.twin.InvalidDataException;
import org.bitfold.conformance.twin.LaterVersionException;

/** The two codecs that share joins and lists. */
public enum RecordsDialect {
  RECORDS(10, 75),
  COLUMNS(12, 79);

  static final int FIRST_TEXT_TAG = 64;

  final int lastNumberTag;
  final int lastTextTag;

  RecordsDialect(int lastNumberTag, int lastTextTag) {
    this.lastNumberTag = lastNumberTag;
    this.lastTextTag = lastTextTag;
  }

  String codec() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean definesTag(int tag) {
    return tag <= lastNumberTag || (tag >= FIRST_TEXT_TAG && tag <= lastTextTag);
  }

  /** Stops at an encoding, a frame's kind or a tag that the dialect does not define. */
  void stopUnless(boolean defined, String feature) {
    if (!defined) {
      throw this == COLUMNS
          ? new LaterVersionException(feature)
          : new InvalidDataException("there is no " + feature);
    }
  }
}
