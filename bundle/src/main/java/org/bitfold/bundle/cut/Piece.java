package org.bitfold.bundle.cut;

import java.util.List;
import org.bitfold.bundle.choose.Kind;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Member;
import org.bitfold.internal.recognise.Region;

/**
 * A stretch of a stream that is to be one block.
 *
 * @param regions the regions of that kind within it, in order
 */
record Piece(long start, long end, Kind kind, List<Region> regions) {
  /** A piece is named after a member of an archive that fills more than this share of it. */
  private static final double MOSTLY = 0.9;

  int length() {
    return (int) (end - start);
  }

  /** Returns how many of its bytes lie in its regions. */
  long covered() {
    return hint().covered(start, end);
  }

  /** Returns what its first region holds. */
  Content content() {
    return regions.get(0).content();
  }

  Piece between(long newStart, long newEnd) {
    return new Piece(newStart, newEnd, kind, regions);
  }

  Findings hint() {
    return new Findings(regions, List.of(), "", false);
  }

  /** Says what it holds, for the user. */
  String note(Findings around) {
    if (!regions.isEmpty()) {
      String first = regions.get(0).description();
      return regions.size() == 1
          ? first
          : first + "; and " + (regions.size() - 1) + " more of that kind";
    }
    int members = 0;
    for (Member member : around.members()) {
      long shared = Math.min(end, member.end()) - Math.max(start, member.start());
      if (shared > MOSTLY * length() && !member.name().isEmpty()) {
        return member.name() + ": plain bytes";
      }
      members += shared > 0 ? 1 : 0;
    }
    if (members > 0) {
      return "members of an archive: plain bytes";
    }
    return around.isReason() ? "plain bytes: " + around.description() : "plain bytes";
  }
}
