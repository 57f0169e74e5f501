package org.bitfold.internal.recognise;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading one header.
 *
 * @param note why the header announces no region, or an empty string
 * @param member a file that follows it, which is recognised before the next header is read
 * @param next the reader for the header at {@code nextOffset}, or null if none can follow
 */
record Finding(
    String note,
    List<Region> regions,
    @Nullable Member member,
    long nextOffset,
    @Nullable HeaderReader next) {
  /** The bytes start with no header that the reader knows. */
  static final Finding UNKNOWN = none(Findings.NO_HEADER);

  static Finding none(String reason) {
    return new Finding(reason, List.of(), null, 0, null);
  }

  static Finding of(List<Region> regions) {
    return new Finding("", regions, null, 0, null);
  }

  static Finding of(Region region) {
    return of(List.of(region));
  }

  static Finding of(Member member) {
    return new Finding("", List.of(), member, 0, null);
  }

  /** Returns a finding with no content, which only points to the next header. */
  static Finding next(long offset, HeaderReader reader) {
    return none("").then(offset, reader);
  }

  /**
   * Compares the notes, because a record's generated {@code equals} would add 30 ms to the start of
   * every process.
   */
  boolean isUnknown() {
    return note.equals(UNKNOWN.note);
  }

  Finding then(long offset, HeaderReader reader) {
    return new Finding(note, regions, member, offset, reader);
  }
}
