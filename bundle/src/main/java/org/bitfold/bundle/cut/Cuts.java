package org.bitfold.bundle.cut;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.bundle.choose.Kind;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Region;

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

  private final CutJudge judge;
  private final List<Long> seams;
  private final long start;
  private final long end;
  private final List<Piece> pieces = new ArrayList<>();

  /** The {@code seams} are further offsets at which to cut plain bytes, in order. */
  Cuts(Source bytes, CutJudge judge, List<Long> seams) {
    this.judge = judge;
    this.seams = seams;
    start = bytes.streamOffset();
    end = start + bytes.remaining();
  }

  /** Returns pieces that cover the batch, in order. */
  List<Piece> around(List<Region> regions) throws IOException {
    List<Region> code =
        regions.stream().filter(region -> region.content() instanceof Content.Code).toList();
    List<Piece> byKind = byKind(regions);
    if (byKind.size() > 1 && !judge.cutsPay(byKind)) {
      byKind = List.of(general(start, end, List.of()));
    }
    for (Piece piece : byKind) {
      if (piece.kind() == Kind.PLAIN) {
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
      if (isMostOfSmallFile(group)) {
        return List.of(group.between(start, end));
      }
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
      Content content = regions.get(first).content();
      if (!(content instanceof Content.Code)) {
        groups.add(
            new Piece(
                Math.max(start, regions.get(first).start()),
                Math.min(end, regions.get(next - 1).end()),
                Kind.of(content),
                regions.subList(first, next)));
      }
    }
    return groups;
  }

  private static boolean belongTogether(Region first, Region second) {
    boolean isShort = Math.max(first.length(), second.length()) < LONG_REGION;
    return first.content().resembles(second.content())
        && second.start() - first.end() <= MAX_GAP
        && (isShort || first.content() instanceof Content.Compressed);
  }

  /** A short sound is not worth a cut, so it takes its tags along, however long they are. */
  private boolean isMostOfSmallFile(Piece group) {
    long covered = group.covered();
    boolean hasSpecialist = group.kind() != Kind.COMPRESSED && !group.content().isGuess();
    return hasSpecialist && covered < MIN_BLOCK && 2 * covered > end - start;
  }

  private boolean pays(Piece group) throws IOException {
    if (group.start() - start <= MAX_GAP && end - group.end() <= MAX_GAP) {
      return judge.suitsItsKind(group);
    }
    int least = group.content() instanceof Content.Compressed ? LONG_REGION : MIN_BLOCK;
    return group.covered() >= least && judge.gainsAlone(group);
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
      boolean alike = same.isEmpty() || same.get(0).content().resembles(region.content());
      if (alike && length > 0) {
        same.add(region);
      } else if (length >= MIN_BLOCK) {
        pieces.add(general(done, region.start(), same));
        done = region.start();
        same = new ArrayList<>(List.of(region));
      }
    }
    if (done < to) {
      pieces.add(general(done, to, same));
    }
  }

  private static Piece general(long from, long to, List<Region> code) {
    return new Piece(from, to, code.isEmpty() ? Kind.PLAIN : Kind.of(code.get(0).content()), code);
  }
}
