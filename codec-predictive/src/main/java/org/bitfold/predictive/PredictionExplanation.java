package org.bitfold.predictive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.explain.Show;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.layout.LayoutHint;
import org.bitfold.predictive.predict.FixedPredictor;

/** Tabulates samples, predictions and errors, with the entropy before and after. */
final class PredictionExplanation {
  private static final int MAX_ROWS = 32;

  private PredictionExplanation() {}

  static List<Section> ofDelta(byte[] bytes, int stride) {
    Section idea =
        new Section.Note(
            "Each byte is predicted to equal the one "
                + Show.count(stride, "byte")
                + " before it, and only the error is stored, modulo 256. Where neighbours are"
                + " alike, the errors have a lower entropy than the bytes. In text they do not.");
    return Stream.concat(Stream.of(idea), ofBytes(bytes, stride).stream()).toList();
  }

  /** Explains bytes that are each predicted by the one {@code stride} before. */
  private static List<Section> ofBytes(byte[] bytes, int stride) {
    byte[] errors = new byte[bytes.length];
    ByteDifferences.take(bytes, 0, bytes.length, stride, errors, 0);
    return tabulate(bytes.length, 8, i -> bytes[i] & 0xFF, i -> (bytes[i] - errors[i]) & 0xFF, 0);
  }

  /** Explains the first frames that a hint announces, or else plain bytes. */
  static List<Section> of(byte[] bytes, LayoutHint hint, FixedPredictor predictor) {
    Optional<Frames> found =
        hint.regions().stream()
            .flatMap(region -> region.framesWithin(0, bytes.length).stream())
            .findFirst();
    if (found.isEmpty()) {
      return Stream.concat(
              Stream.of(
                  new Section.Note(
                      "Plain bytes, each predicted by its left neighbour: "
                          + hint.description()
                          + ".")),
              ofBytes(bytes, 1).stream())
          .toList();
    }
    Frames frames = found.get();
    Layout layout = frames.layout();
    int count = frames.count();
    int[] planes = new int[count * layout.channels()];
    frames.split(bytes, (int) frames.offset(), planes, new byte[(int) frames.paddingLength()]);
    IntUnaryOperator prediction = i -> predictor.predict(planes, i - i % count, i, layout.width());
    // A picture's first row has nothing above it, and its edge is often plain, so show its centre.
    int rows = layout.isPicture() ? count / layout.width() : 0;
    int firstShown =
        layout.isPicture()
            ? rows / 2 * layout.width() + Math.max(0, layout.width() - MAX_ROWS) / 2
            : 0;
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Note(
                    hint.description()
                        + ". Predictor: "
                        + predictor.name().toLowerCase(Locale.ROOT)
                        + ", channel by channel. By default the codec also decorrelates the channels, and uses better predictors and contexts.")));
    sections.addAll(tabulate(planes.length, layout.bits(), i -> planes[i], prediction, firstShown));
    if (layout.isPicture()) {
      Thumbnails thumbnails = new Thumbnails(layout, rows);
      for (int i = 0; i < planes.length; i++) {
        thumbnails.add(i % count, i / count, planes[i], planes[i] - prediction.applyAsInt(i));
      }
      sections.addAll(thumbnails.pictures());
    }
    return sections;
  }

  private static List<Section> tabulate(
      int count, int bits, IntUnaryOperator samples, IntUnaryOperator predictions, int firstShown) {
    ValueHistogram before = new ValueHistogram(bits);
    ValueHistogram after = new ValueHistogram(bits);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int sample = samples.applyAsInt(i);
      int prediction = predictions.applyAsInt(i);
      before.add(sample);
      after.add(sample - prediction);
      if (i >= firstShown && rows.size() < MAX_ROWS) {
        rows.add(Show.row(i, sample, prediction, (long) sample - prediction));
      }
    }
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section.Table(
                    "Prediction", List.of("index", "sample", "prediction", "error"), rows)));
    if (count > rows.size()) {
      sections.add(new Section.Note((count - rows.size()) + " more samples are cut."));
    }
    sections.add(
        Show.facts(
            "Entropy, in bits a sample",
            "before: samples",
            Show.decimal(before.bits() / count, 4),
            "after: errors",
            Show.decimal(after.bits() / count, 4)));
    return sections;
  }
}
