package org.bitfold.predictive.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Layout;

/**
 * Finds how samples lie in bytes that have no header. Estimates narrow the readings down to a few,
 * and coding a part of the block with each decides.
 */
final class StrideSearch {
  private static final int MIN_WIDTH = 8;
  private static final int FINALISTS = 16;
  private static final int TRIAL_LENGTH = 1 << 16;
  static final int TRIAL_ROWS = 16;

  /** A width's distance and, while the finalists are sorted, its box and places in two lists. */
  private static final int WIDTH_MEMORY = Long.BYTES + 48;

  private static final List<Samples> READINGS = readings();

  private final Source block;
  private final BlockSurvey survey;
  private final RawScanners.Trial trial;

  StrideSearch(Source block, RawScanners.Trial trial) {
    this.block = block;
    this.survey = new BlockSurvey(block);
    this.trial = trial;
  }

  static long memory(int blockSize) {
    return (long) WIDTH_MEMORY * Math.min(BlockSurvey.MAX_WIDTH, blockSize / BlockSurvey.MIN_ROWS);
  }

  private static List<Samples> readings() {
    List<Samples> readings = new ArrayList<>();
    for (int sampleBytes = 1; sampleBytes <= Layout.MAX_SAMPLE_BYTES; sampleBytes++) {
      for (int channels = 1; channels <= Layout.MAX_CHANNELS; channels++) {
        for (int variant = 0; variant < (sampleBytes == 1 ? 1 : 2 * sampleBytes); variant++) {
          readings.add(
              new Samples(
                  variant / 2,
                  Long.MAX_VALUE,
                  new Layout(channels, sampleBytes, variant % 2 == 1, false, 0, 0)));
        }
      }
    }
    return List.copyOf(readings);
  }

  /** Returns the best reading, if its errors take clearly fewer bits than the bytes themselves. */
  Optional<Samples> findSamples() throws IOException {
    Samples rough = cheapest(READINGS, 0);
    if (survey.cost(rough, 0) >= 0.95 * survey.byteEntropy()) {
      return Optional.empty();
    }
    List<Samples> candidates = new ArrayList<>();
    for (int channels = 1; channels <= rough.layout().channels(); channels++) {
      int frameBytes = channels * rough.layout().sampleBytes();
      if (rough.layout().channels() % channels == 0) {
        List<Samples> fitting =
            READINGS.stream()
                .filter(reading -> reading.layout().frameBytes() == frameBytes)
                .toList();
        Samples series = cheapest(fitting, 0);
        int width = findWidth(series);
        // With the row above to compare, low bytes that looked like noise show where they belong.
        candidates.add(withWidth(series, 0));
        candidates.add(withWidth(cheapest(fitting, width), width));
      }
    }
    return Optional.of(smallest(candidates));
  }

  /** Fills in what options do not say: whether samples are signed, and the width if it is 0. */
  Samples complete(Samples region) throws IOException {
    return region.layout().isPicture()
        ? withWidth(region, region.layout().width())
        : smallest(List.of(withWidth(region, 0), withWidth(region, findWidth(region))));
  }

  private Samples cheapest(List<Samples> readings, int width) {
    Samples best = readings.get(0);
    double least = Double.MAX_VALUE;
    for (Samples reading : readings) {
      // A multiple of the true frame does almost as well, so the shorter has a lead.
      double bits = survey.cost(reading, width) * (1 + 0.002 * reading.layout().frameBytes());
      if (bits < least) {
        best = reading;
        least = bits;
      }
    }
    return best;
  }

  private Samples withWidth(Samples region, int width) {
    Layout given = region.layout();
    return new Samples(
        region.start(),
        region.end(),
        new Layout(
            given.channels(),
            given.sampleBytes(),
            given.bigEndian(),
            survey.looksSigned(region),
            width,
            0));
  }

  private int findWidth(Samples region) {
    long[] distances = survey.distancesByWidth(region);
    // A pixel is like the one above it, more than like those beside that one.
    List<Integer> finalists =
        IntStream.range(MIN_WIDTH, distances.length - 1)
            .filter(
                width -> distances[width] <= Math.min(distances[width - 1], distances[width + 1]))
            .boxed()
            .sorted(Comparator.comparingLong(width -> distances[width]))
            .limit(FINALISTS)
            .sorted()
            .toList();
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int finalist : finalists) {
      for (int width = finalist - 1; width <= finalist + 1; width++) {
        double bits = survey.cost(region, width);
        // Two rows back is nearly as good as one, so a much wider row must be clearly better.
        if (bits < (width > 1.5 * best ? 0.97 : 1) * least) {
          best = width;
          least = bits;
        }
      }
    }
    return best;
  }

  private Samples smallest(List<Samples> candidates) throws IOException {
    long widest =
        candidates.stream().mapToLong(region -> region.layout().rowBytes()).max().orElseThrow();
    int length = (int) Math.min(block.remaining(), Math.max(TRIAL_LENGTH, TRIAL_ROWS * widest));
    long from = block.streamOffset() + (block.remaining() - length) / 2;
    Samples best = candidates.get(0);
    double least = Double.MAX_VALUE;
    for (Samples candidate : new LinkedHashSet<>(candidates)) {
      Optional<Frames> frames = candidate.framesWithin(from, from + length);
      if (frames.isPresent()) {
        int size =
            trial.size(
                frames.get(),
                Source.of(
                    block.array(),
                    block.position() + (int) (frames.get().offset() - block.streamOffset()),
                    (int) frames.get().length()));
        if (size < least) {
          best = candidate;
          least = size;
        }
      }
    }
    return best;
  }
}
