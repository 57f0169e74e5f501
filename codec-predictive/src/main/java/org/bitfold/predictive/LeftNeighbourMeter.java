package org.bitfold.predictive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.layout.LayoutHint;
import org.bitfold.predictive.layout.RawScanners;
import org.bitfold.predictive.layout.SampleStretch;
import org.bitfold.predictive.predict.FixedPredictor;
import org.jspecify.annotations.Nullable;

/**
 * Measures the entropy of left-neighbour errors: by sample where the layout is known, else by byte.
 */
final class LeftNeighbourMeter implements Meter {
  private final BlockScanner scanner = RawScanners.searchingOnce(new TrialCoder());
  private final ValueHistogram plainErrors = new ValueHistogram(8);

  /** By the bits in a sample. Channels share their counts, as they would share one code. */
  private final Map<Integer, ValueHistogram> errors = new HashMap<>();

  private final Map<Integer, ValueHistogram> unpredicted = new HashMap<>();
  private final int[] left = new int[Layout.MAX_CHANNELS];

  /** The bytes not yet measured: a frame that an update has cut waits here for its rest. */
  private byte[] waiting = {};

  private int leftByte;
  private long frames;

  private @Nullable SampleStretch first;
  private @Nullable Thumbnails thumbnails;
  private String description = "";

  @Override
  public void update(Source bytes) throws IOException {
    LayoutHint hint = (LayoutHint) scanner.scan(bytes);
    Sink joined = Sink.growing();
    joined.write(Source.of(waiting));
    joined.write(bytes);
    Source rest = joined.written().atStreamOffset(bytes.streamOffset() - waiting.length);
    long end = rest.streamOffset() + rest.remaining();
    boolean inRegion = false;
    for (SampleStretch region : hint.regions()) {
      Optional<Frames> found = region.framesWithin(rest.streamOffset(), end);
      if (found.isPresent()) {
        addPlain(rest.readSlice((int) (found.get().offset() - rest.streamOffset())));
        addFrames(region, found.get(), rest.readSlice((int) found.get().length()));
        description = hint.description();
      }
      inRegion =
          region.end() > end
              && rest.remaining() < 2 * region.layout().frameBytes() + region.layout().rowPadding();
    }
    waiting =
        Arrays.copyOfRange(rest.array(), inRegion ? rest.position() : rest.limit(), rest.limit());
    if (!inRegion) {
      addPlain(rest);
    }
  }

  @Override
  public double bits() {
    addPlain(Source.of(waiting));
    return plainErrors.bits() + sum(errors);
  }

  @Override
  public Optional<String> measureName() {
    return Optional.of("left-neighbour errors");
  }

  @Override
  public List<Section> details() {
    if (first == null) {
      return List.of();
    }
    boolean picture = first.layout().isPicture();
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Table(
                    "Prediction errors (" + description + ")",
                    List.of(
                        "predicted by", picture ? "entropy, bits/pixel" : "entropy, bits/frame"),
                    List.of(
                        Show.row(
                            picture ? "constant mid-grey" : "constant silence",
                            Show.decimal(sum(unpredicted) / frames, 4)),
                        Show.row("left neighbour", Show.decimal(sum(errors) / frames, 4))))));
    if (thumbnails != null) {
      sections.addAll(thumbnails.pictures());
    }
    return sections;
  }

  private void addPlain(Source bytes) {
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      plainErrors.add(bytes.array()[i] - leftByte);
      leftByte = bytes.array()[i];
    }
  }

  private void addFrames(SampleStretch region, Frames found, Source bytes) {
    Layout layout = found.layout();
    if (first == null) {
      first = region;
      thumbnails =
          layout.isPicture() && region.end() < Long.MAX_VALUE
              ? new Thumbnails(layout, (region.end() - region.start()) / layout.rowBytes())
              : null;
    }
    int[] planes = new int[found.count() * layout.channels()];
    byte[] padding = new byte[(int) found.paddingLength()];
    found.split(bytes.array(), bytes.position(), planes, padding);
    addPlain(Source.of(padding));
    ValueHistogram after = errors.computeIfAbsent(layout.bits(), ValueHistogram::new);
    ValueHistogram before = unpredicted.computeIfAbsent(layout.bits(), ValueHistogram::new);
    Thumbnails shown = region.equals(first) ? thumbnails : null;
    for (int channel = 0; channel < layout.channels(); channel++) {
      for (int i = 0; i < found.count(); i++) {
        int sample = planes[channel * found.count() + i];
        int error = sample - FixedPredictor.LEFT.predict(left[channel], 0, 0);
        // Subtracting a constant only renames the values, so their entropy is that of the samples.
        before.add(sample);
        after.add(error);
        left[channel] = sample;
        if (shown != null) {
          shown.add(frames + i, channel, sample, error);
        }
      }
    }

    frames += found.count();
  }

  private static double sum(Map<Integer, ValueHistogram> byWidth) {
    return byWidth.values().stream().mapToDouble(ValueHistogram::bits).sum();
  }
}
