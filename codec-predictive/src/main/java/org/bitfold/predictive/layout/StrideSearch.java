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
 * Detects the layout of samples that have no header. Estimates narrow the possible layouts, or
 * <i>readings</i>, down to a few. Part of the block is then coded with each, and the smallest wins.
 */
final class StrideSearch {
  private static final int MIN_WIDTH = 8;

  /** This many widths, with the one on either side of each, get the more exact estimate. */
  private static final int FINALISTS = 16;

  // A trial codes this many bytes or this many rows, whichever is more.
  private static final int TRIAL_LENGTH = 1 << 16;
  static final int TRIAL_ROWS = 16;

  /** For each width: its distance and, during the sort, an {@code Integer} and two references. */
  private static final int WIDTH_MEMORY = Long.BYTES + 48;

  /** Bytes count as samples only if their errors cost less than this share of their entropy. */
  private static final double MAX_ERROR_SHARE = 0.95;

  /** A penalty for each byte of a frame, since a multiple of the true frame does almost as well. */
  private static final double FRAME_BYTE_PENALTY = 0.002;

  // Two rows back predicts nearly as well as one. So a row that is MUCH_WIDER than the best so
  // far must also be CLEARLY_CHEAPER.
  private static final double MUCH_WIDER = 1.5;
  private static final double CLEARLY_CHEAPER = 0.97;

  private static final List<SampleStretch> READINGS = readings();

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

  private static List<SampleStretch> readings() {
    List<SampleStretch> readings = new ArrayList<>();
    for (int sampleBytes = 1; sampleBytes <= Layout.MAX_SAMPLE_BYTES; sampleBytes++) {
      for (int channels = 1; channels <= Layout.MAX_CHANNELS; channels++) {
        // A sample of several bytes may start at any of them, and have either byte order.
        for (int variant = 0; variant < (sampleBytes == 1 ? 1 : 2 * sampleBytes); variant++) {
          readings.add(
              new SampleStretch(
                  variant / 2,
                  Long.MAX_VALUE,
                  new Layout(channels, sampleBytes, variant % 2 == 1, false, 0, 0)));
        }
      }
    }
    return List.copyOf(readings);
  }

  /** Returns the best reading, if its errors take clearly fewer bits than the bytes themselves. */
  Optional<SampleStretch> findSamples() throws IOException {
    SampleStretch rough = cheapest(READINGS, 0);
    if (survey.cost(rough, 0) >= MAX_ERROR_SHARE * survey.byteEntropy()) {
      return Optional.empty();
    }
    List<SampleStretch> candidates = new ArrayList<>();
    for (int channels = 1; channels <= rough.layout().channels(); channels++) {
      int frameBytes = channels * rough.layout().sampleBytes();
      if (rough.layout().channels() % channels == 0) {
        List<SampleStretch> fitting =
            READINGS.stream()
                .filter(reading -> reading.layout().frameBytes() == frameBytes)
                .toList();
        SampleStretch series = cheapest(fitting, 0);
        int width = findWidth(series);
        // Low bytes can look like noise until the row above is known, so choose again with it.
        candidates.add(withWidth(series, 0));
        candidates.add(withWidth(cheapest(fitting, width), width));
      }
    }
    return Optional.of(smallest(candidates));
  }

  /** Fills in what options do not say: whether samples are signed, and the width if it is 0. */
  SampleStretch complete(SampleStretch region) throws IOException {
    return region.layout().isPicture()
        ? withWidth(region, region.layout().width())
        : smallest(List.of(withWidth(region, 0), withWidth(region, findWidth(region))));
  }

  private SampleStretch cheapest(List<SampleStretch> readings, int width) {
    SampleStretch best = readings.get(0);
    double least = Double.MAX_VALUE;
    for (SampleStretch reading : readings) {
      double bits =
          survey.cost(reading, width) * (1 + FRAME_BYTE_PENALTY * reading.layout().frameBytes());
      if (bits < least) {
        best = reading;
        least = bits;
      }
    }
    return best;
  }

  private SampleStretch withWidth(SampleStretch region, int width) {
    Layout given = region.layout();
    return new SampleStretch(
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

  private int findWidth(SampleStretch region) {
    long[] distances = survey.distancesByWidth(region);
    // The true width is a local minimum: a pixel is most like the one directly above it.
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
        if (bits < (width > MUCH_WIDER * best ? CLEARLY_CHEAPER : 1) * least) {
          best = width;
          least = bits;
        }
      }
    }
    return best;
  }

  private SampleStretch smallest(List<SampleStretch> candidates) throws IOException {
    long widest =
        candidates.stream().mapToLong(region -> region.layout().rowBytes()).max().orElseThrow();
    int length = (int) Math.min(block.remaining(), Math.max(TRIAL_LENGTH, TRIAL_ROWS * widest));
    long from = block.streamOffset() + (block.remaining() - length) / 2;
    SampleStretch best = candidates.get(0);
    double least = Double.MAX_VALUE;
    for (SampleStretch candidate : new LinkedHashSet<>(candidates)) {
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
