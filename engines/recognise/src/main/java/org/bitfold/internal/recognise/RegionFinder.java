package org.bitfold.internal.recognise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;

/** Finds the regions of a batch: those that headers announce, and those guessed from its bytes. */
public final class RegionFinder {
  /** How much is looked for. */
  public enum Care {
    /** Only headers count, and programs are plain bytes. */
    HEADERS,
    /**
     * All but the records in a short batch, which gain little for the time that their columns take.
     */
    QUICK,
    ALL
  }

  // At QUICK, a batch must have SHORT_TABLE bytes for its records to count, unless it is mostly
  // digits. A log has more columns, and needs SHORT_LOG.
  private static final int SHORT_TABLE = 12 << 10;
  private static final int SHORT_LOG = 32 << 10;

  /** Finding the fields of fewer records than this takes some fifty times as long as LZ77. */
  private static final int SHORT_ARRAY = 256;

  /** A column of fewer bytes than this does not repay its description. */
  private static final int BYTES_PER_COLUMN = 256;

  /** Compressed files are checked in cells of this size, since some have plain parts. */
  private static final int CELL = 64 << 10;

  /** Less text than this does not repay the descriptions of its columns. */
  private static final int MIN_ROWS = 1 << 10;

  /**
   * In an archive, a shorter member that is not clearly a table, JSON or a log is taken for source
   * code.
   */
  private static final int LARGE_MEMBER = 128 << 10;

  /**
   * Records must make up one byte in this many of a batch. Fewer do not repay the pass over the
   * whole batch that checking a cut takes.
   */
  private static final int BYTES_PER_ROW_BYTE = 16;

  /** What source code, and the small files that come with it, can look like. */
  private static final Set<Syntax> SOURCE_LIKE =
      Set.of(Syntax.LINES, Syntax.FIGURES, Syntax.FIXED, Syntax.STANZAS, Syntax.XML);

  private final Source bytes;
  private final Findings findings;
  private final Care care;
  private final long end;
  private final List<Region> found = new ArrayList<>();
  private int nextMember;
  private long nextLook;
  private long rowBytes;

  public RegionFinder(Source bytes, Findings findings, Care care) {
    this.bytes = bytes;
    this.findings = findings;
    this.care = care;
    end = bytes.streamOffset() + bytes.remaining();
  }

  /** Returns the regions that touch the batch, in order. */
  public List<Region> regions() {
    long done = bytes.streamOffset();
    for (Region region : findings.regions()) {
      if (region.start() >= end) {
        break;
      }
      lookBetween(done, region.start());
      if (region.content() instanceof Content.Compressed) {
        addNoise(region);
      } else if (care != Care.HEADERS || !(region.content() instanceof Content.Code)) {
        found.add(region);
      }
      done = region.end();
    }
    lookBetween(done, end);
    if (rowBytes > 0 && rowBytes < bytes.remaining() / BYTES_PER_ROW_BYTE) {
      found.removeIf(region -> region.content() instanceof Rows);
    }
    return found;
  }

  /** Looks at each member alone, since an array is likely to start and end with one. */
  private void lookBetween(long from, long to) {
    List<Member> members = findings.members();
    if (members.isEmpty()) {
      look(from, to, "");
    }
    for (; nextMember < members.size() && members.get(nextMember).start() < to; nextMember++) {
      Member member = members.get(nextMember);
      look(Math.max(from, member.start()), Math.min(to, member.end()), member.name());
      if (member.end() > to) {
        break;
      }
    }
  }

  private void look(long from, long to, String member) {
    if (care == Care.HEADERS || from >= to) {
      return;
    }
    Source part = Slices.between(bytes, from, to);
    // UTF-16 would pass for an array of 16-bit numbers, and a database for an array of records.
    if ((RowLook.utf16(part).isPresent() || SqlitePage.find(part).isPresent())
        && addRows(from, to, member)) {
      return;
    }
    long done = from;
    for (Region array : RawArrays.find(part, member)) {
      if (!hasTooFewRecords(array)) {
        addRows(done, array.start(), member);
        found.add(array);
        done = array.end();
      }
    }
    addRows(done, to, member);
  }

  private boolean hasTooFewRecords(Region array) {
    return care == Care.QUICK
        && array.content() instanceof Content.Records records
        && records.stride() > Long.BYTES
        && array.length() / records.stride() < SHORT_ARRAY;
  }

  private boolean addRows(long from, long to, String member) {
    Optional<Rows> rows =
        isWorthALook(from, to) ? RowLook.find(Slices.between(bytes, from, to)) : Optional.empty();
    if (rows.isEmpty() || isLikelySource(rows.get(), to - from) || hasTooFewRows(rows.get())) {
      return false;
    }
    found.add(new Region(from, to, rows.get(), "text", member));
    nextLook = to;
    rowBytes += to - from;
    return true;
  }

  private boolean hasTooFewRows(Rows rows) {
    int least =
        switch (rows.syntax()) {
          case LOG, LINES -> SHORT_LOG;
          case DELIMITED -> Math.min(SHORT_LOG, rows.cells() * BYTES_PER_COLUMN);
          default -> 0;
        };
    return care == Care.QUICK && bytes.remaining() < least;
  }

  /** Source trees are full of lines with numbers, which share much with the files around them. */
  private boolean isLikelySource(Rows rows, long length) {
    return SOURCE_LIKE.contains(rows.syntax()) && findings.inArchive() && length < LARGE_MEMBER;
  }

  /**
   * Detecting records costs as much as compressing a small file. So small files are examined only
   * at intervals, or just after a file that held records.
   */
  private boolean isWorthALook(long from, long to) {
    if (care == Care.QUICK && bytes.remaining() < SHORT_TABLE && !Look.isMostlyDigits(bytes)) {
      return false;
    }
    int spacing = bytes.remaining() / BYTES_PER_ROW_BYTE;
    if (to - from < MIN_ROWS || (to - from < spacing / 2 && from < nextLook)) {
      return false;
    }
    nextLook = to + spacing;
    return true;
  }

  /**
   * Adds the parts of a compressed file that look random. The rest, as in a zip file, may be
   * arrays.
   */
  private void addNoise(Region file) {
    long from = Math.max(file.start(), bytes.streamOffset());
    long length = Math.min(file.end(), end) - from;
    long cells = Math.max(1, length / CELL);
    long start = from;
    boolean noise = false;
    for (long cell = 0; cell <= cells; cell++) {
      long at = from + length * cell / cells;
      boolean next =
          cell < cells
              ? Look.isNoise(Slices.between(bytes, at, from + length * (cell + 1) / cells))
              : !noise;
      if (next != noise && noise) {
        found.add(new Region(start, at, file.content(), file.source(), file.member()));
      } else if (next != noise) {
        look(start, at, file.member());
      }
      start = next != noise ? at : start;
      noise = next;
    }
  }
}
