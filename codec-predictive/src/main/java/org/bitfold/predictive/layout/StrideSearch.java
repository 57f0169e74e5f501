package org.bitfold.predictive.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Log2;

/**
 * Finds how samples lie in bytes that have no header, by which reading makes them easiest to
 * predict. It looks at a few thousand places, whatever the block's size.
 */
final class StrideSearch {
  static final int MIN_LENGTH = 4096;
  private static final int MIN_WIDTH = 8;
  private static final int MAX_WIDTH = 1 << 14;
  private static final int RUN = 32;
  private static final int FINALISTS = 16;

  private final byte[] bytes;
  private final int from;
  private final int length;
  private final long streamOffset;

  /** Where the runs of samples that are looked at start, in the block's later three quarters. */
  private final int[] places;

  StrideSearch(Source block) {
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

  /** Returns the best reading, if its errors take clearly fewer bits than the bytes themselves. */
  Optional<Region> findSamples() {
    List<Region> readings = new ArrayList<>();
    for (int sampleBytes = 1; sampleBytes <= 4; sampleBytes++) {
      for (int channels = 1; channels <= Layout.MAX_CHANNELS; channels++) {
        for (int variant = 0; variant < (sampleBytes == 1 ? 1 : 2 * sampleBytes); variant++) {
          readings.add(
              new Region(
                  variant / 2,
                  Long.MAX_VALUE,
                  new Layout(channels, sampleBytes, variant % 2 == 1, false, 0, 0)));
        }
      }
    }
    Region rough = cheapest(readings, 0);
    if (cost(rough, 0) >= 0.95 * byteEntropy()) {
      return Optional.empty();
    }
    Region best = rough;
    double least = Double.MAX_VALUE;

    for (int channels = rough.layout().channels(); channels >= 1; channels--) {
      if (rough.layout().channels() % channels == 0) {
        Region found = withRows(readings, channels * rough.layout().sampleBytes());
        double bits = cost(found, found.layout().width());
        // Colours read as one wide grey row look as cheap here, but code worse.
        if (bits < (found.layout().rowBytes() < best.layout().rowBytes() ? 1 : 0.8) * least) {
          best = found;
          least = bits;
        }
      }
    }
    return Optional.of(best);
  }

  /** With the row above to compare, low bytes that looked like noise show where they belong. */
  private Region withRows(List<Region> readings, int frameBytes) {
    List<Region> fitting =
        readings.stream().filter(reading -> reading.layout().frameBytes() == frameBytes).toList();
    int width = findWidth(cheapest(fitting, 0));
    return withWidth(cheapest(fitting, width), width);
  }

  private Region cheapest(List<Region> readings, int width) {
    Region best = readings.get(0);
    double least = Double.MAX_VALUE;
    for (Region reading : readings) {
      // A multiple of the true frame does almost as well, so the shorter has a lead.
      double bits = cost(reading, width) * (1 + 0.002 * reading.layout().frameBytes());
      if (bits < least) {
        best = reading;
        least = bits;
      }
    }
    return best;
  }

  private double cost(Region region, int width) {
    return width > 0
        ? bitsPerByte(region, width)
        : Math.min(bitsPerByte(region, 0), bitsPerByte(region, 1));
  }

  /** Fills in what options do not say: whether samples are signed, and the width if it is 0. */
  Region complete(Region region) {
    return withWidth(
        region, region.layout().isPicture() ? region.layout().width() : findWidth(region));
  }

  private Region withWidth(Region region, int width) {
    Layout given = region.layout();
    return new Region(
        region.start(),
        region.end(),
        new Layout(
            given.channels(),
            given.sampleBytes(),
            given.bigEndian(),
            looksSigned(region),
            width,
            0));
  }

  private int findWidth(Region region) {
    Layout layout = region.layout();
    int step = layout.frameBytes();
    long[] distances = new long[Math.min(MAX_WIDTH, length / 4 / step - 2) + 1];
    for (int place : places) {
      int at = align(region, place);
      int sample = sample(layout, at);
      for (int width = 1; width < distances.length; width++) {
        distances[width] +=
            Log2.of(1 + (Math.abs(wrap(layout, sample - sample(layout, at - width * step))) >>> 1));
      }
    }
    // A pixel is like the one above it, more than like those beside that one.
    int[] finalists =
        IntStream.range(MIN_WIDTH, distances.length - 1)
            .filter(
                width -> distances[width] <= Math.min(distances[width - 1], distances[width + 1]))
            .boxed()
            .sorted(Comparator.comparingLong(width -> distances[width]))
            .limit(FINALISTS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    int best = 0;
    double least = cost(region, 0);
    for (int finalist : finalists) {
      // Two rows back is nearly as good as one, so a wider row must be clearly better.
      int width =
          IntStream.rangeClosed(finalist - 1, finalist + 1)
              .boxed()
              .min(Comparator.comparingDouble(near -> bitsPerByte(region, near)))
              .orElseThrow();
      double bits = bitsPerByte(region, width);
      if (bits < 0.97 * least) {
        best = width;
        least = bits;
      }
    }
    return best;
  }

  /**
   * Estimates the cost of the errors. Width 0 predicts by the left neighbour, 1 by the slope of the
   * last two as suits sound, and others by the row above too.
   */
  private double bitsPerByte(Region region, int width) {
    Layout layout = region.layout();
    int step = layout.frameBytes();
    // By model: a soft gradient, the full one, and each less the error of the sample before.
    long[][] bySize = new long[4][Integer.SIZE + 1];
    int[] errors = new int[4];
    for (int place : places) {
      for (int i = 0, at = align(region, place); i < RUN; i++, at += layout.sampleBytes()) {
        int left = sample(layout, at - step);
        int change = wrap(layout, sample(layout, at) - left);
        int above = sample(layout, at - width * step);
        int slope = width == 0 ? 0 : wrap(layout, above - sample(layout, at - (width + 1) * step));
        int soft = change - (width <= 1 ? slope : (2 * slope + wrap(layout, above - left)) / 4);
        errors[2] = soft - errors[0];
        errors[3] = change - slope - errors[1];
        errors[0] = soft;
        errors[1] = change - slope;
        for (int model = 0; model < bySize.length; model++) {
          bySize[model][Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(errors[model]))]++;
        }
      }
    }
    double least = Double.MAX_VALUE;
    for (long[] counts : bySize) {
      double digits = 0;
      for (int size = 0; size < counts.length; size++) {
        digits += (double) size * counts[size];
      }
      least = Math.min(least, digits / (RUN * places.length) + entropy(counts));
    }
    return least / layout.sampleBytes();
  }

  private double byteEntropy() {
    long[] counts = new long[256];
    for (int place : places) {
      for (int i = 0; i < 2 * RUN; i++) {
        counts[bytes[from + place + i] & 0xFF]++;
      }
    }
    return entropy(counts);
  }

  private static double entropy(long[] counts) {
    int total = (int) Arrays.stream(counts).sum();
    return (double)
            Arrays.stream(counts)
                .map(count -> count * (Log2.of(total) - Log2.of((int) count)))
                .sum()
        / total
        / Log2.ONE;
  }

  /** The right reading is the one in which neighbours wrap around less often. */
  private boolean looksSigned(Region region) {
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

  private int align(Region region, int place) {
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
