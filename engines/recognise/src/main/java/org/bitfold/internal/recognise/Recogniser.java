package org.bitfold.internal.recognise;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/**
 * Follows a stream from header to header and into the members of archives, wherever block edges
 * fall. It holds one unfinished header and what concerns the current block, however long the stream
 * is.
 */
public final class Recogniser implements BlockScanner {
  /** A header that is still incomplete after this many bytes is abandoned. */
  private static final int MAX_HEADER = 1 << 16;

  /**
   * Members inside members are followed this deep. Those of one file never overlap, so this also
   * bounds how often a byte is read, even if a file names itself as its member.
   */
  private static final int MAX_DEPTH = 7;

  /** Bounds the work and the hint for a stream of tiny pictures; the rest count as plain bytes. */
  private static final int MAX_REGIONS = 1 << 14;

  /** The shortest header with its samples: {@code P5 1 1 1} and a space, then one pixel. */
  private static final int MIN_REGION_BYTES = 10;

  /** The bytes that a region takes, with its content and its entries in the queue and the hint. */
  private static final int REGION_MEMORY = 128;

  /**
   * A shorter array is ignored, since the list of its fields could take more memory than its data.
   */
  private static final int MIN_RECORDS = 16;

  /** A shorter member is not reported, though its header is read. */
  private static final int MIN_MEMBER = 1024;

  /** A file whose headers are being followed: the stream itself, or a member. */
  private static final class OpenFile {
    final String name;
    final long start;
    final long end;
    final int depth;
    HeaderReader reader = FileStart::read;
    long offset;

    OpenFile(String name, long start, long end, int depth) {
      this.depth = depth;
      this.name = name;
      this.start = start;
      this.end = end;
      this.offset = start;
    }
  }

  /** The innermost comes first. */
  private final Deque<OpenFile> open = new ArrayDeque<>();

  private final Deque<Region> regions = new ArrayDeque<>();
  private final Deque<Member> members = new ArrayDeque<>();
  private final HeldBytes held = new HeldBytes();
  private long seen = -1;
  private boolean foundRegion;
  private String description = Findings.NO_HEADER;

  public Recogniser() {}

  /** Returns the most bytes that a recogniser and one of its hints hold. */
  public static long memory(int blockSize) {
    // Names and lists of fields take fewer bytes than the content that they describe.
    long names = blockSize;
    // The sink grows by half, and holds its old array while it copies.
    return regionMemory(blockSize) + names + 5L * MAX_HEADER / 2;
  }

  /** Returns the most bytes that the regions of one block take. */
  public static long regionMemory(int blockSize) {
    // A block may also start in one region, and end in another's header.
    return (long) REGION_MEMORY * Math.min(MAX_REGIONS, blockSize / MIN_REGION_BYTES + 2);
  }

  /** A block may start before the last one ended, but must not leave a gap. */
  @Override
  public Findings scan(Source block) throws IOException {
    long start = block.streamOffset();
    long end = start + block.remaining();
    if (seen < 0) {
      seen = start;
      open.push(new OpenFile("", start, Region.ENDLESS, 0));
    }
    while (!regions.isEmpty() && regions.getFirst().end() <= start) {
      regions.removeFirst();
    }
    while (!members.isEmpty() && members.getFirst().end() <= start) {
      members.removeFirst();
    }
    boolean more = end > seen;
    while (more && !open.isEmpty() && open.element().offset < end) {
      more = readHeader(open.element(), block);
    }
    seen = Math.max(seen, end);
    return new Findings(
        regions.stream().takeWhile(region -> region.start() < end).toList(),
        List.copyOf(members),
        description,
        !foundRegion);
  }

  /** Returns false if the header goes on in the next block. */
  private boolean readHeader(OpenFile file, Source block) throws IOException {
    long from = file.offset;
    boolean continued = from < block.streamOffset();
    if (from >= file.end || (continued && !held.bridges(from, block))) {
      // A header has pointed out of its file, or back into a block that is gone.
      open.pop();
      return true;
    }
    long limit = Math.min(file.end, (continued ? held.start() : from) + MAX_HEADER);
    long to = Math.min(limit, block.streamOffset() + block.remaining());
    Source bytes = continued ? held.between(from, to, block) : Slices.between(block, from, to);
    Finding finding = tryRead(file, bytes, to < limit);
    if (finding == null) {
      held.keep(bytes);
      return false;
    }
    follow(file, finding);
    return true;
  }

  /** Returns null to wait for more bytes. */
  private @Nullable Finding tryRead(OpenFile file, Source header, boolean mayGrow) {
    try {
      Finding finding = file.reader.read(header.atStreamOffset(file.offset));
      boolean undecided =
          file.offset == file.start
              && finding.isUnknown()
              && header.remaining() < FileStart.DECISIVE_LENGTH;
      return undecided && mayGrow ? null : finding;
    } catch (CorruptDataException incomplete) {
      if (mayGrow) {
        explain("the header is incomplete");
        return null;
      }
      return Finding.none("the header is cut short, or longer than 64 KiB");
    }
  }

  private void follow(OpenFile file, Finding finding) {
    explain(finding.note());
    for (Region region : finding.regions()) {
      add(region, file);
    }
    HeaderReader next = finding.next();
    // Follow only offsets that lead forward, so that a hostile file cannot cause a loop.
    if (next != null && finding.nextOffset() > file.offset) {
      file.reader = next;
      file.offset = finding.nextOffset();
    } else {
      open.pop();
    }
    Member member = finding.member();
    if (member != null) {
      enter(member, file);
    }
  }

  private void add(Region region, OpenFile file) {
    long end = Math.min(region.end(), file.end);
    long shortest =
        region.content() instanceof Content.Numbers numbers
            ? (long) MIN_RECORDS * numbers.recordBytes()
            : 1;
    if (end - region.start() >= shortest
        && regions.size() < MAX_REGIONS
        && (regions.isEmpty() || region.start() >= regions.getLast().end())) {
      Region named = new Region(region.start(), end, region.content(), region.source(), file.name);
      regions.add(named);
      description = named.description();
      foundRegion = true;
    }
  }

  private void enter(Member given, OpenFile parent) {
    String name = given.name().isEmpty() ? parent.name : given.name();
    Member member =
        new Member(given.start(), Math.min(given.end(), parent.end), name, given.whole());
    while (!members.isEmpty() && members.getLast().end() > member.start()) {
      members.removeLast();
    }
    if (member.length() >= MIN_MEMBER) {
      members.add(member);
    }
    if (member.whole() && member.length() > 0 && parent.depth < MAX_DEPTH) {
      open.push(new OpenFile(name, member.start(), member.end(), parent.depth + 1));
    }
    if (!foundRegion) {
      description = Findings.ARCHIVE;
    }
  }

  /** Records why nothing was recognised, unless that would replace a more useful description. */
  private void explain(String reason) {
    if (!reason.isEmpty() && !foundRegion && !description.equals(Findings.ARCHIVE)) {
      description = reason;
    }
  }
}
