package org.bitfold.deflate;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Locale;
import org.bitfold.BitfoldException;
import org.bitfold.CorruptDataException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Settings;
import org.bitfold.TruncatedException;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.CompressedFormats;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.Padding;

/**
 * Follows a gzip file from member to member. Like {@link BlockReader}, it never waits for input.
 */
final class GzipMembers {
  /** Where in the file the input is. */
  private enum Part {
    GAP,
    HEADER,
    DATA,
    TRAILER
  }

  private final BlockReader blocks = new BlockReader();
  final BitInput in = blocks.in;
  final Window out = blocks.out;
  private final GzipHeader header = new GzipHeader();
  private final GzipTrailer trailer = new GzipTrailer();
  private final Settings settings;
  private Part part = Part.GAP;
  private long members;
  private long total;
  private long verified;
  private long zeros;

  GzipMembers(Settings settings) {
    this.settings = settings;
  }

  /** Returns the number of members that have begun. */
  long count() {
    return members;
  }

  /** Returns the number of bytes that were put in the window. */
  long decoded() {
    return Math.min(total, settings.maxOutput());
  }

  /** Returns the number of bytes in the members whose checksums have held. */
  long verified() {
    return verified;
  }

  /** Returns whether all input is used, and the file may end here. */
  boolean isBetweenMembers() {
    return part == Part.GAP && !in.has(1);
  }

  /** Reads the first member's header alone, and returns whether it has ended. */
  boolean readFirstHeader() throws IOException {
    return (part != Part.GAP || crossGap()) && step();
  }

  /** Decodes until the window is full or the buffered input runs out. */
  void decode() throws IOException {
    boolean more = true;
    while (more) {
      more = part == Part.GAP ? crossGap() : step();
    }
  }

  /** Continues reading a member, and returns whether its current part has ended. */
  private boolean step() throws IOException {
    try {
      return part == Part.HEADER ? readHeader() : part == Part.DATA ? readData() : readTrailer();
    } catch (CorruptDataException e) {
      String where = members > 1 ? ", in gzip member " + members : "";
      throw new CorruptDataException(e.getMessage() + where, -1, in.offset());
    }
  }

  private boolean readHeader() throws CorruptDataException {
    if (!header.read(in)) {
      return false;
    }
    blocks.start();
    part = Part.DATA;
    return true;
  }

  private boolean readData() throws IOException {
    int from = out.position;
    try {
      blocks.decode();
    } finally {
      // Bytes before an error still reach the caller, so they count towards the limit too.
      trailer.add(out.bytes, from, out.position - from);
      total += out.position - from;
      out.position -= (int) Math.max(0, total - settings.maxOutput());
    }
    if (total > settings.maxOutput()) {
      throw Limits.output(settings.maxOutput());
    }
    part = blocks.hasEnded() ? Part.TRAILER : part;
    return blocks.hasEnded();
  }

  private boolean readTrailer() throws CorruptDataException {
    if (!in.has(GzipTrailer.BITS)) {
      return false;
    }
    trailer.check(in);
    verified = total;
    part = Part.GAP;
    return true;
  }

  /** Passes over any padding, and returns whether another member starts. */
  private boolean crossGap() throws BitfoldException {
    for (; members > 0 && in.has(Byte.SIZE) && (byte) in.peek() == 0; in.position += Byte.SIZE) {
      zeros++;
    }
    if (!in.has(Byte.SIZE)) {
      return false;
    }
    if (zeros > 0) {
      throw Padding.followedByMore(zeros, in.offset());
    }
    boolean both = in.has(GzipHeader.MAGIC_BITS);
    // If only one byte has arrived, a wrong one is reported without waiting for the second.
    if (((in.peek() ^ GzipHeader.MAGIC) & (both ? 0xFFFF : 0xFF)) != 0) {
      throw noMember();
    }
    if (both) {
      members++;
      header.start();
      part = Part.HEADER;
    }
    return both;
  }

  private BitfoldException noMember() {
    Source rest = Source.of(in.bytes, in.position / Byte.SIZE, in.bytesAtHand());
    int shown = Math.min(rest.remaining(), GzipHeader.magic().length);
    String found =
        "it starts with "
            + HexFormat.of().formatHex(rest.array(), rest.position(), rest.position() + shown)
            + ", expected "
            + HexFormat.of().formatHex(GzipHeader.magic());
    if (members > 0) {
      return new CorruptDataException(Padding.GARBAGE + found, -1, in.offset());
    }
    String other = CompressedFormats.nameOf(rest);
    return new NotBitfoldException(
        "not a gzip file" + (other == null ? ": " + found : " but " + other));
  }

  /** Checks that the file may end after the bytes that have come. */
  void end() throws BitfoldException {
    if (in.received() == 0) {
      throw new NotBitfoldException("not a gzip file: it is empty");
    }
    if (!isBetweenMembers()) {
      Part cut = part == Part.GAP ? Part.HEADER : part;
      throw new TruncatedException(
          "truncated: the input ends at byte "
              + in.received()
              + ", inside the "
              + cut.name().toLowerCase(Locale.ROOT)
              + " of gzip member "
              + (part == Part.GAP ? members + 1 : members));
    }
    if (zeros > 0) {
      settings.notes().accept(Padding.describe(zeros));
    }
  }
}
