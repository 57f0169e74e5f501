package org.bitfold.bundle.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Member;

/**
 * Finds the edges of large members where what comes before and after has little in common.
 *
 * <p>{@code bwt} sorts a whole block, so a log and a table in one block spoil each other's
 * statistics. Two versions of one file gain from sharing a block, even with others between them.
 * LZ77 loses nothing when unrelated files share a block, so only the strong levels look for seams.
 */
final class Seams {
  /** Only the edges of members of at least this length can be seams. */
  private static final int LARGE_MEMBER = 128 << 10;

  /**
   * The words borrowed across a seam must be under this share of the fresh words on either side.
   */
  private static final double MAX_SHARED = 0.1;

  private Seams() {}

  /** Returns stream offsets, in order. */
  static List<Long> find(Source bytes, List<Member> members) {
    long[] starts = edges(bytes, members);
    List<Long> seams = new ArrayList<>();
    if (starts.length > 1) {
      Overlap overlap = new Overlap(bytes, starts);
      int before = 0;
      int after = overlap.fresh();
      for (int part = 1; part < starts.length; part++) {
        before += overlap.fresh(part - 1);
        after -= overlap.fresh(part - 1);
        if (overlap.crossing(part) < MAX_SHARED * Math.min(before, after)) {
          seams.add(starts[part]);
          before = 0;
        }
      }
    }
    return seams;
  }

  /** Returns the batch's start, and where large members start and end. */
  private static long[] edges(Source bytes, List<Member> members) {
    long last = bytes.streamOffset();
    long end = last + bytes.remaining();
    LongStream.Builder edges = LongStream.builder().add(last);
    for (Member member : members) {
      for (long edge : new long[] {member.start(), member.end()}) {
        if (member.length() >= LARGE_MEMBER
            && Math.min(edge - last, end - edge) >= Cuts.MIN_BLOCK) {
          edges.add(edge);
          last = edge;
        }
      }
    }
    return edges.build().toArray();
  }
}
