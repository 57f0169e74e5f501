package org.bitfold.predictive.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.predict.Signed;

/**
 * Estimates, from a few thousand samples of a block, how predictable it is under a given layout.
 */
final class BlockSurvey {
  static final int MIN_LENGTH = 4096;
  static final int MAX_WIDTH = 1 << 14;
  static final int MIN_ROWS = 4;

  /** The number of consecutive samples that are examined at each place. */
  private static final int RUN = 32;

  private static final int MAX_PLACES = 128;
  private static final int MIN_BYTES_PER_PLACE = 256;

  /** The bytes at the end of the block in which no run starts. */
  private static final int END_MARGIN = (RUN + 2) * Layout.MAX_SAMPLE_BYTES * Layout.MAX_CHANNELS;

  private final byte[] bytes;
  private final int from;
  private final int length;
  private final long streamOffset;

  /**
   * Where the runs start. None is in the first quarter of the block, so each has a row above it.
   */
  private final int[] places;

  /** For each of the two predictors, a histogram of its errors' sizes in bits. */
  private final long[] soft = new long[Integer.SIZE + 1];

  private final long[] steep = new long[Integer.SIZE + 1];

  BlockSurvey(Source block) {
    bytes = block.array();
    from = block.position();
    length = block.remaining();
    streamOffset = block.streamOffset();
    int first = length / MIN_ROWS;
    int span = length - first - END_MARGIN;
    places =
        IntStream.rangeClosed(1, Math.min(MAX_PLACES, length / MIN_BYTES_PER_PLACE))
            .map(i -> first + GoldenRatio.place(i, span))
            .toArray();
    // Aligning moves a run by less than one sample, and each of its samples is loaded as four
    // bytes, however short it is. So a run reads less than RUN + 1 of the longest samples.
    assert Arrays.stream(places)
        .allMatch(place -> place + (RUN + 1) * Layout.MAX_SAMPLE_BYTES <= length);
  }

  /** Returns, for each width that fits, how much samples differ from those one such row above. */
  long[] distancesByWidth(SampleStretch region) {
    Layout layout = region.layout();
    int step = layout.frameBytes();
    long[] distances = new long[Math.min(MAX_WIDTH, length / MIN_ROWS / step - 2) + 1];
    for (int place : places) {
      int at = align(region, place);
      int sample = sample(layout, at);
      for (int width = 1; width < distances.length; width++) {
        distances[width] +=
            Log2.of(1 + (Math.abs(wrap(layout, sample - sample(layout, at - width * step))) >>> 1));
      }
    }
    return distances;
  }

  /** Estimates the bits per byte that the errors take, with the better of two simple predictors. */
  double cost(SampleStretch region, int width) {
    Layout layout = region.layout();
    int step = layout.frameBytes();
    int back = Math.max(1, width) * step;
    Arrays.fill(soft, 0);
    Arrays.fill(steep, 0);
    for (int place : places) {
      for (int i = 0, at = align(region, place); i < RUN; i++, at += layout.sampleBytes()) {
        int left = sample(layout, at - step);
        int change = wrap(layout, sample(layout, at) - left);
        int above = sample(layout, at - back);
        int slope = wrap(layout, above - sample(layout, at - back - step));
        soft[
            Signed.bits(
                width == 0 ? change : change - (2 * slope + wrap(layout, above - left)) / 4)]++;
        steep[Signed.bits(change - slope)]++;
      }
    }
    return Math.min(bitsOfErrors(soft), bitsOfErrors(steep)) / layout.sampleBytes();
  }

  private double bitsOfErrors(long[] bySize) {
    double digits = 0;
    for (int size = 0; size < bySize.length; size++) {
      digits += (double) size * bySize[size];
    }
    return digits / (RUN * places.length) + entropy(bySize);
  }

  double byteEntropy() {
    long[] counts = new long[256];
    for (int place : places) {
      for (int i = 0; i < 2 * RUN; i++) {
        counts[bytes[from + place + i] & 0xFF]++;
      }
    }
    return entropy(counts);
  }

  private static double entropy(long[] counts) {
    int total = 0;
    for (long count : counts) {
      total += (int) count;
    }
    long bits = 0;
    for (long count : counts) {
      bits += count * (Log2.of(total) - Log2.of((int) count));
    }
    return (double) bits / total / Log2.ONE;
  }

  /** Returns whether neighbours whose top bits differ are mostly closer as signed numbers. */
  boolean looksSigned(SampleStretch region) {
    Layout layout = region.layout();
    int votes = 0;
    for (int place : places) {
      for (int i = 0, at = align(region, place); i < RUN; i++, at += layout.sampleBytes()) {
        int sample = wrap(layout, sample(layout, at));
        int left = wrap(layout, sample(layout, at - layout.frameBytes()));
        if ((sample ^ left) < 0) {
          votes += Math.abs((long) sample - left) < 1L << (layout.bits() - 1) ? 1 : -1;
        }
      }
    }
    return votes > 0;
  }

  private int align(SampleStretch region, int place) {
    return from
        + place
        + Math.floorMod(region.start() - streamOffset - place, region.layout().sampleBytes());
  }

  /**
   * Returns a sample in the low bits. The bits above it are arbitrary, and {@link #wrap} drops
   * them.
   */
  private int sample(Layout layout, int at) {
    int word = Words.getInt(bytes, at);
    return layout.bigEndian() ? Integer.reverseBytes(word) >>> -layout.bits() : word;
  }

  /** Sign-extends a sample. Java shifts modulo 32, so a shift by -bits is one by 32 - bits. */
  private static int wrap(Layout layout, int value) {
    return value << -layout.bits() >> -layout.bits();
  }
}
