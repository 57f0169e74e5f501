package org.bitfold.predictive.numbers;

import java.util.List;
import java.util.Optional;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Content.Numbers;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.internal.recognise.RawArrays;
import org.bitfold.internal.recognise.Region;

/** Says which parts of a block hold records, and of what fields. */
final class Tables {
  /**
   * Whole records within a block.
   *
   * @param offset where the first starts in the block
   */
  record Table(int offset, int records, List<Field> fields, Neighbours neighbours) {}

  /** Fewer bytes or records than this do not pay for their description, and stay plain. */
  private static final int MIN_LENGTH = 32;

  private static final int MIN_RECORDS = 4;

  /** If a sample of a picture has at most this many colours, each whole pixel is one value. */
  private static final int FEW_COLOURS = 64;

  private final FieldSearch search;
  private final Distinct distinct = new Distinct();
  private final long[] pixels = new long[Costs.SAMPLE];

  Tables(Costs costs, ScaleSearch scales) {
    search = new FieldSearch(costs, scales);
  }

  static long memory(int stride) {
    return FieldSearch.MEMORY + (long) FieldSearch.MEMORY_PER_BYTE * stride + 2L * Distinct.MEMORY;
  }

  /**
   * Returns the regions to code: from the given stride, or else from headers, or else by detection.
   */
  static List<Region> regions(Source block, int stride) {
    if (stride > 0) {
      return List.of(new Region(0, Region.ENDLESS, new Content.Records(stride), "as given"));
    }
    List<Region> announced = block.hint(Findings.class).map(Findings::regions).orElse(List.of());
    return announced.isEmpty() ? RawArrays.find(block, "") : announced;
  }

  /** Returns the records of a region that lie within a block, if it has enough. */
  Optional<Table> within(Region region, Source block) {
    long start = Math.max(region.start(), block.streamOffset());
    long end = Math.min(region.end(), block.streamOffset() + block.remaining());
    if (end - start < MIN_LENGTH) {
      return Optional.empty();
    }
    int offset = (int) (start - block.streamOffset());
    Source bytes = Source.of(block.array(), block.position() + offset, (int) (end - start));
    if (region.content() instanceof Content.Records records
        && bytes.remaining() / MIN_RECORDS > records.stride()) {
      FieldSearch.Found found = search.find(bytes, records.stride());
      return table(offset, bytes.remaining(), found.skipped(), new Numbers(found.fields(), 1, 0));
    }
    long passed = start - region.start();
    Content content =
        region.content() instanceof Layout layout
            ? asNumbers(layout, bytes, passed)
            : region.content();
    if (content instanceof Numbers numbers) {
      int frameBytes = numbers.recordBytes() * numbers.channels();
      return table(offset, bytes.remaining(), Math.floorMod(-passed, frameBytes), numbers);
    }
    return Optional.empty();
  }

  private static Optional<Table> table(int offset, int length, int skipped, Numbers numbers) {
    int records =
        (length - skipped) / numbers.recordBytes() / numbers.channels() * numbers.channels();
    Neighbours neighbours =
        numbers.channels() > Layout.MAX_CHANNELS
            ? Neighbours.SERIES
            : new Neighbours(numbers.channels(), numbers.width());
    return records < MIN_RECORDS
        ? Optional.empty()
        : Optional.of(new Table(offset + skipped, records, numbers.fields(), neighbours));
  }

  private Numbers asNumbers(Layout layout, Source bytes, long passed) {
    Field sample = new Field(layout.sampleBytes(), layout.bigEndian());
    if (layout.rowPadding() > 0) {
      // A padded row is not a whole number of pixels, so it is coded as a row of bytes.
      return new Numbers(
          List.of(new Field(1, false)), 1, (int) Math.min(Layout.MAX_WIDTH, layout.rowBytes()));
    }
    int frameBytes = layout.frameBytes();
    if (layout.isPicture() && frameBytes <= Long.BYTES) {
      Field pixel = new Field(frameBytes, false);
      int frames = bytes.remaining() / frameBytes - 1;
      Column colours = new Column(pixels, 0, Math.min(frames, pixels.length));
      int spacing = frames / colours.count() * frameBytes;
      colours.load(
          bytes.array(), bytes.position() + Math.floorMod(-passed, frameBytes), spacing, pixel);
      distinct.count(colours);
      if (distinct.size() <= FEW_COLOURS) {
        return new Numbers(List.of(pixel), 1, layout.width());
      }
    }
    return new Numbers(List.of(sample), layout.channels(), layout.width());
  }
}
