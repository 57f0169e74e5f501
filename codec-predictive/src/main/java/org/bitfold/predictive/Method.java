package org.bitfold.predictive;

import java.io.IOException;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.predictive.errors.ErrorModel;
import org.bitfold.predictive.predict.Filter;
import org.bitfold.predictive.predict.FixedPredictor;
import org.bitfold.predictive.predict.LearnedPredictor;
import org.bitfold.predictive.predict.Plane;
import org.jspecify.annotations.Nullable;

/**
 * How the planes of some frames are coded. The <i>fast path</i> writes errors in prefix codes, and
 * the <i>strong path</i> writes them with the range coder. The payload has the method as one
 * number:
 *
 * <pre>
 * bits 3..1                                              0
 *      0 for no fixed predictor, or 1 + its index        strong
 * </pre>
 *
 * @param textbook the fixed predictor, or null for weights that are fitted or learned
 * @param strong whether to take the strong path
 */
public record Method(@Nullable FixedPredictor textbook, boolean strong) {
  private static final List<FixedPredictor> BY_NUMBER =
      List.of(
          FixedPredictor.LEFT,
          FixedPredictor.UP,
          FixedPredictor.AVERAGE,
          FixedPredictor.PAETH,
          FixedPredictor.MEDIAN);

  static Method read(Source in) throws CorruptDataException {
    int method = in.readVarint("the method", 0, 2 * BY_NUMBER.size() + 1);
    return new Method(method < 2 ? null : BY_NUMBER.get(method / 2 - 1), method % 2 == 1);
  }

  void write(Sink out) throws IOException {
    out.writeVarint(
        (textbook == null ? 0 : 2L * BY_NUMBER.indexOf(textbook) + 2) + (strong ? 1 : 0));
  }

  /** Returns the most bytes that the strong path holds for planes of this many samples. */
  public static long strongMemory(int count) {
    return ErrorModel.MEMORY + LearnedPredictor.memory(count);
  }

  Filter filter(Plane plane) {
    return textbook != null ? textbook : Filter.fitted(plane);
  }

  /**
   * Writes planes of {@code count} samples on the strong path, or reads them if the coder is a
   * decoder.
   *
   * @param errorSizes work space, which starts with {@code count} zeros
   */
  void codeStrong(BitCoder coder, List<Plane> planes, int[] errorSizes, int count)
      throws IOException {
    ErrorModel model = new ErrorModel(errorSizes, count);
    for (int i = 0; i < planes.size(); i++) {
      codePlane(coder, model, planes.get(i), planes.subList(0, i));
    }
  }

  private void codePlane(BitCoder coder, ErrorModel model, Plane plane, List<Plane> earlier)
      throws IOException {
    int[] samples = plane.samples();
    LearnedPredictor learner = new LearnedPredictor(plane, earlier);
    model.startPlane(plane);
    for (int i = 0, at = plane.start(); i < plane.count(); i++, at++) {
      boolean learns = textbook == null && i > 0;
      double prediction =
          learns
              ? learner.predict(i)
              : textbook == null ? 0 : textbook.predict(samples, plane.start(), at, plane.width());
      samples[at] = model.code(coder, i, samples[at], prediction);
      if (learns) {
        learner.learn(samples[at], model.noise());
      }
    }
  }
}
