package org.bitfold.internal.recognise;

import java.util.List;
import org.bitfold.codec.Hint;

/**
 * What is known about a part of a stream.
 *
 * @param regions the regions that overlap the part, in order and without overlap
 * @param members the archive members that overlap it, except tiny ones and those that hold others
 * @param description the last thing recognised, or why nothing was
 * @param isReason whether the description says why nothing was recognised
 */
public record Findings(
    List<Region> regions, List<Member> members, String description, boolean isReason)
    implements Hint {
  /** The description of a stream that starts with no known header. */
  public static final String NO_HEADER = "no known header";

  /** The description of an archive in which no member has been recognised so far. */
  public static final String ARCHIVE = "an archive with no known header in its members";

  /** Returns how many of the bytes between two stream offsets lie in the regions. */
  public long covered(long from, long to) {
    long sum = 0;
    for (Region region : regions) {
      sum += Math.max(0, Math.min(to, region.end()) - Math.max(from, region.start()));
    }
    return sum;
  }

  public boolean inArchive() {
    return !members.isEmpty() || description.equals(ARCHIVE);
  }

  @Override
  public boolean recognised() {
    return !regions.isEmpty();
  }
}
