package org.bitfold.bundle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.recognise.Region;
import org.bitfold.internal.recognise.Slices;
import org.bitfold.internal.spi.BlockCoder;

/**
 * Divides a batch into blocks. A cut costs about 50 bytes, new code tables, and every match that
 * would have crossed it, so cuts are made only around large stretches of one kind of content.
 */
final class Cuts {
  /** The least content that repays a block of its own. */
  static final int MIN_BLOCK = 32 << 10;

  /** A picture or array this long is a block by itself, since the next may need another codec. */
  private static final int LONG_REGION = 128 << 10;

  /** Up to this many other bytes, such as a tar header and its padding, stay with a neighbour. */
  private static final int MAX_GAP = 4 << 10;

  /**
   * From this length on, a table is cut out without a test: a sample says little about what columns
   * gain, and a cut costs little.
   */
  private static final int LONG_TABLE = 512 << 10;

  /** The bytes from the middle of a group on which chains are compared. */
  private static final int SAMPLE = 32 << 10;

  /**
   * Content that was only guessed to be numbers or records must shrink to this share of LZ77's size
   * on a sample. The margin allows for distant matches, which a sample cannot show.
   */
  private static final double CONVINCING = 0.85;

  /** After a sample has refuted a guess, the next in that file must be this many times as long. */
  private static final int DOUBT = 4;

  private final Source bytes;
  private final BlockCoder coder;
  private final Kind general;
  private final List<Long> seams;
  private final long start;
  private final long end;
  private final List<Piece> pieces = new ArrayList<>();
  private boolean hasCode;
  private String doubtedFile = "";
  private long shortestGuess;

  /**
   * Takes a batch.
   *
   * @param general the kind of the bytes that lie in no region
   * @param seams further offsets at which to cut those bytes, in order
   */
  Cuts(Source bytes, BlockCoder coder, Kind general, List<Long> seams) {
    this.seams = seams;
    this.general = general;
    this.bytes = bytes;
    this.coder = coder;
    start = bytes.streamOffset();
    end = start + bytes.remaining();
  }

  /** Returns pieces that cover the batch, in order. */
  List<Piece> around(List<Region> regions) throws IOException {
    List<Region> code = regions.stream().filter(region -> Kind.of(region).isCode()).toList();
    hasCode = !code.isEmpty();
    List<Piece> byKind = byKind(regions);
    if (byKind.size() > 1 && !CutCheck.cutsPay(byKind, bytes, coder)) {
      byKind = List.of(general(start, end, List.of()));
    }
    for (Piece piece : byKind) {
      if (piece.kind() == general) {
        addGeneral(piece.start(), piece.end(), code);
      } else {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  private List<Piece> byKind(List<Region> regions) throws IOException {
    List<Piece> found = new ArrayList<>();
    long done = start;
    for (Piece group : groups(regions)) {
      if (done < end && pays(group)) {
        long from = group.start() - done <= MAX_GAP ? done : group.start();
        if (from > done) {
          found.add(general(done, from, List.of()));
        }
        done = end - group.end() <= MAX_GAP ? end : group.end();
        found.add(group.between(from, done));
      }
    }
    if (done < end) {
      found.add(general(done, end, List.of()));
    }
    return found;
  }

  /**
   * Joins short regions of one kind that have little between them. Code needs no block of its own.
   */
  private List<Piece> groups(List<Region> regions) {
    List<Piece> groups = new ArrayList<>();
    for (int first = 0, next = 1; first < regions.size(); first = next++) {
      while (next < regions.size() && belongTogether(regions.get(next - 1), regions.get(next))) {
        next++;
      }
      Kind kind = Kind.of(regions.get(first));
      if (!kind.isCode()) {
        groups.add(
            new Piece(
                Math.max(start, regions.get(first).start()),
                Math.min(end, regions.get(next - 1).end()),
                kind,
                regions.subList(first, next)));
      }
    }
    return groups;
  }

  private static boolean belongTogether(Region first, Region second) {
    Kind kind = Kind.of(first);
    boolean alike = kind == Kind.of(second) || (isMedia(kind) && isMedia(Kind.of(second)));
    if (first.content() instanceof Rows one && second.content() instanceof Rows other) {
      alike = one.syntax() == other.syntax() && one.cells() == other.cells();
    }
    return alike
        && second.start() - first.end() <= MAX_GAP
        && (kind == Kind.COMPRESSED || Math.max(first.length(), second.length()) < LONG_REGION);
  }

  private static boolean isMedia(Kind kind) {
    return kind == Kind.PICTURE || kind == Kind.SOUND;
  }

  private boolean pays(Piece group) throws IOException {
    // A block that needs no cut loses nothing by its kind, since matches are tried on it too.
    if (group.start() - start <= MAX_GAP && end - group.end() <= MAX_GAP) {
      // Columns take time, though, so a doubtful block that is not small is sampled first.
      return group.length() <= 2 * SAMPLE
          || (group.has(Syntax.LINES) ? sampleConfirms(group) : !isNoArray(group));
    }
    if (group.covered() < (group.kind() == Kind.COMPRESSED ? LONG_REGION : MIN_BLOCK)) {
      return false;
    }
    if (group.kind() == Kind.ROWS && losesToModelledMatches(group)) {
      return false;
    }
    Region first = group.regions().get(0);
    if (!(first.content() instanceof Content.Records) && !group.has(Syntax.LINES)) {
      return true;
    }
    // Records of varying length look like an array here and there, and samples take time.
    if (first.member().equals(doubtedFile) && group.covered() < shortestGuess) {
      return false;
    }
    boolean confirmed = !isNoArray(group) && sampleConfirms(group);
    if (!confirmed) {
      doubtedFile = first.member();
      shortestGuess = DOUBT * group.covered();
    }
    return confirmed;
  }

  /**
   * Rules out most false arrays by {@link ByteColumns}, without coding them. The test is stricter
   * next to machine code: programs are full of true arrays on which LZ77 still does better.
   */
  private boolean isNoArray(Piece group) throws IOException {
    if (!(group.regions().get(0).content() instanceof Content.Records array)) {
      return false;
    }
    Source sample = sample(group);
    ByteColumns columns = ByteColumns.of(sample, array.stride());
    if (hasCode) {
      return columns.apart() > CONVINCING * coder.trySize(AutoSelector.QUICK, sample);
    }
    return columns.areAlike()
        && CONVINCING * columns.apart() > coder.trySize(AutoSelector.QUICK, sample);
  }

  private boolean sampleConfirms(Piece group) throws IOException {
    Source sample = sample(group);
    return coder.trySize(AutoSelector.specialist(group.kind(), coder), sample)
        < CONVINCING * coder.trySize(AutoSelector.QUICK, sample);
  }

  /**
   * At the top levels {@code lz77-range} competes with columns, and wins on the tables in source
   * code.
   */
  private boolean losesToModelledMatches(Piece group) throws IOException {
    return coder.has(AutoSelector.RANGE)
        && group.length() < LONG_TABLE
        && !group.has(Syntax.LINES)
        && coder.trySize(AutoSelector.RANGE, sample(group))
            < coder.trySize(AutoSelector.specialist(Kind.ROWS, coder), sample(group));
  }

  private Source sample(Piece group) {
    long from = Math.max(group.start(), (group.start() + group.end() - SAMPLE) / 2);
    return Slices.between(bytes, from, Math.min(group.end(), from + SAMPLE)).withHint(group.hint());
  }

  /** Adds bytes for the general codecs. */
  private void addGeneral(long from, long to, List<Region> code) {
    long done = from;
    for (long seam : seams) {
      if (seam - done >= MIN_BLOCK && to - seam >= MIN_BLOCK) {
        addByProcessor(done, seam, code);
        done = seam;
      }
    }
    addByProcessor(done, to, code);
  }

  private void addByProcessor(long from, long to, List<Region> code) {
    long done = from;
    List<Region> same = new ArrayList<>();
    for (Region region : code) {
      long length = Math.min(to, region.end()) - Math.max(from, region.start());
      if (length <= 0 || !coder.has(Kind.of(region).filter + AutoSelector.QUICK)) {
        continue;
      }
      if (!same.isEmpty() && Kind.of(same.get(0)) != Kind.of(region) && length >= MIN_BLOCK) {
        pieces.add(general(done, region.start(), same));
        done = region.start();
        same = new ArrayList<>();
      }
      if (same.isEmpty() || Kind.of(same.get(0)) == Kind.of(region)) {
        same.add(region);
      }
    }
    if (done < to) {
      pieces.add(general(done, to, same));
    }
  }

  private Piece general(long from, long to, List<Region> code) {
    return new Piece(from, to, code.isEmpty() ? general : Kind.of(code.get(0)), code);
  }
}
