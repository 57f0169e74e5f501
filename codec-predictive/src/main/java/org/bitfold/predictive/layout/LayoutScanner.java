package org.bitfold.predictive.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.SinkMemory;
import org.jspecify.annotations.Nullable;

/**
 * Follows a stream from header to header, wherever block edges fall, to learn where samples are.
 */
public final class LayoutScanner implements BlockScanner {
  static final String NO_HEADER = "no Netpbm, BMP or WAV header";

  /** A header that is still incomplete after this many bytes is given up. */
  private static final int MAX_HEADER = 1 << 16;

  /** Bounds the work and the hint for a stream of tiny pictures; the rest count as plain bytes. */
  private static final int MAX_REGIONS_PER_BLOCK = 1 << 14;

  /** The shortest header with its samples: {@code P5 1 1 1} and a space, then one pixel. */
  private static final int MIN_REGION_BYTES = 10;

  /** A region and its layout, and their places in the list and its copy. */
  private static final int REGION_MEMORY = 112;

  private final Sink unfinishedHeader = Sink.growing();
  private @Nullable HeaderReader reader = LayoutScanner::readFirstHeader;
  private long headerOffset = -1;
  private @Nullable Region current;
  private String note = NO_HEADER;

  /** Returns the most bytes that a scanner and one of its hints hold. */
  public static long memory(int blockSize) {
    // A block may also start in one region, and end in another's header.
    long regions = Math.min(MAX_REGIONS_PER_BLOCK, blockSize / MIN_REGION_BYTES + 2);
    return regions * REGION_MEMORY + SinkMemory.upTo(MAX_HEADER);
  }

  @Override
  public LayoutHint scan(Source block) throws IOException {
    long end = block.streamOffset() + block.remaining();
    if (headerOffset < 0) {
      headerOffset = block.streamOffset();
    }
    List<Region> regions = new ArrayList<>();
    if (current != null && current.end() > block.streamOffset()) {
      regions.add(current);
    }
    while (reader != null && headerOffset < end) {
      HeaderReader.Finding finding = readHeader(reader, block);
      if (finding == null) {
        break;
      }
      reader = finding.next();
      headerOffset = finding.nextOffset();
      note =
          finding.note().isEmpty() || (current != null && finding.region() == null)
              ? note
              : finding.note();
      if (finding.region() != null && regions.size() < MAX_REGIONS_PER_BLOCK) {
        current = finding.region();
        regions.add(current);
      }
    }
    return new LayoutHint(List.copyOf(regions), note);
  }

  /** Returns null if the header goes on in the next block. */
  private HeaderReader.@Nullable Finding readHeader(HeaderReader reader, Source block)
      throws IOException {
    int skipped = (int) Math.max(0, headerOffset - block.streamOffset());
    int length = Math.min(block.remaining() - skipped, MAX_HEADER - unfinishedHeader.size());
    Source header = Source.of(block.array(), block.position() + skipped, length);
    boolean continued = unfinishedHeader.size() > 0;
    if (continued) {
      unfinishedHeader.write(header);
    }
    try {
      HeaderReader.Finding finding =
          reader.read(
              (continued ? unfinishedHeader.written() : header).atStreamOffset(headerOffset));
      unfinishedHeader.clear();
      // A reader may look ahead of the header that it names next, into a block that is now gone.
      return finding.next() != null && finding.nextOffset() < block.streamOffset()
          ? new HeaderReader.Finding(finding.note(), finding.region(), 0, null)
          : finding;
    } catch (CorruptDataException incomplete) {
      if (!continued) {
        unfinishedHeader.write(header);
      }
      note = current == null ? "the header is incomplete" : note;
      return unfinishedHeader.size() < MAX_HEADER
          ? null
          : HeaderReader.Finding.none("the header is longer than 64 KiB");
    }
  }

  private static HeaderReader.Finding readFirstHeader(Source in) throws CorruptDataException {
    Source whole = in.atStreamOffset(in.streamOffset());
    return switch (in.readByte()) {
      case 'P' -> NetpbmHeader.read(in);
      case 'B' ->
          whole.remaining() > 1 && whole.array()[whole.position() + 1] == 'W'
              ? WavChunk.readStart(whole)
              : BmpHeader.read(in);
      case 'R' -> WavChunk.readStart(whole);
      default -> HeaderReader.Finding.none(NO_HEADER);
    };
  }
}
