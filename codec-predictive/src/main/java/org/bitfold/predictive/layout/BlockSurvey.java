package org.bitfold.predictive.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.predict.Zigzag;

/**
 * Estimates from a few thousand places of a block how well a reading of its bytes predicts them.
 */
final class BlockSurvey {
  static final int MIN_LENGTH = 4096;
  static final int MAX_WIDTH = 1 << 14;
  static final int MIN_ROWS = 4;
  private static final int RUN = 32;

  private final byte[] bytes;
  private final int from;
  private final int length;
  private final long streamOffset;

  /** Where the runs of samples that are looked at start, in the block's later three quarters. */
  private final int[] places;

  /** By their size in bits, how many errors each of the two predictors makes. */
  private final long[] soft = new long[Integer.SIZE + 1];

  private final long[] steep = new long[Integer.SIZE + 1];

  BlockSurvey(Source block) {
    bytes = block.array();
    from = block.position();
    length = block.remaining();
    streamOffset = block.streamOffset();
    int span = length - length / 4 - (RUN + 2) * 4 * Layout.MAX_CHANNELS;
    // Golden-ratio steps spread evenly, and fall in step with no row length.
    places =
        IntStream.rangeClosed(1, Math.min(128, length / 256))
            .map(i -> length / 4 + (int) ((Integer.toUnsignedLong(i * 0x9E3779B9) * span) >>> 32))
            .toArray();
  }

  /** Returns, for each width that fits, how unlike the sample that far back a sample is. */
  long[] distancesByWidth(Samples region) {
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

  /** Returns the bits a byte that errors take, by the better of two simple predictors. */
  double cost(Samples region, int width) {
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
            Zigzag.bits(
                width == 0 ? change : change - (2 * slope + wrap(layout, above - left)) / 4)]++;
        steep[Zigzag.bits(change - slope)]++;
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

  /** The right reading is the one in which neighbours wrap around less often. */
  boolean looksSigned(Samples region) {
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

  private int align(Samples region, int place) {
    return from
        + place
        + Math.floorMod(region.start() - streamOffset - place, region.layout().sampleBytes());
  }

  /** Returns a sample in the low bits, with whatever above them. */
  private int sample(Layout layout, int at) {
    int word = Words.getInt(bytes, at);
    return layout.bigEndian() ? Integer.reverseBytes(word) >>> -layout.bits() : word;
  }

  private static int wrap(Layout layout, int value) {
    return value << -layout.bits() >> -layout.bits();
  }
}
