package org.bitfold.predictive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.predictive.predict.Decorrelation;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.PlaneScale;

/**
 * The two reversible steps that come before prediction. Each plane is divided by its {@link
 * PlaneScale}, which leaves nothing to code of a constant plane. Each other plane then has an
 * earlier one subtracted, if {@link Decorrelation} finds that this helps.
 *
 * <p>The encoder calls {@link #apply} and {@link #write}, and the decoder {@link #read} and {@link
 * #undo}. The planes are changed in place.
 */
final class PlaneTransform {
  private final List<Plane> planes;
  private final List<PlaneScale> scales = new ArrayList<>();
  private final List<Plane> coded = new ArrayList<>();

  /** Bit i is set if coded plane i has its partner subtracted. All channels fit in one byte. */
  private int subtracted;

  private PlaneTransform(List<Plane> planes) {
    this.planes = planes;
  }

  /** Chooses the transform that suits some planes, and applies it to them. */
  static PlaneTransform apply(List<Plane> planes) {
    PlaneTransform transform = new PlaneTransform(planes);
    for (Plane plane : planes) {
      PlaneScale scale = PlaneScale.of(plane);
      scale.divide(plane);
      transform.addScale(plane, scale);
    }
    transform.subtractPartners();
    return transform;
  }

  /** Restores the samples, once the coded planes are decoded. */
  void undo() {
    addPartners();
    for (int i = 0; i < planes.size(); i++) {
      scales.get(i).multiply(planes.get(i));
    }
  }

  void write(Sink out) throws IOException {
    for (PlaneScale scale : scales) {
      scale.write(out);
    }
    out.writeByte(subtracted);
  }

  static PlaneTransform read(Source in, List<Plane> planes) throws CorruptDataException {
    PlaneTransform transform = new PlaneTransform(planes);
    for (Plane plane : planes) {
      transform.addScale(plane, PlaneScale.read(in));
    }
    transform.subtracted = in.readByte();
    return transform;
  }

  /** Returns the planes that are not constant, in the order of coding. */
  List<Plane> codedPlanes() {
    return coded;
  }

  private void addScale(Plane plane, PlaneScale scale) {
    scales.add(scale);
    if (!scale.isConstant()) {
      coded.add(plane);
    }
  }

  /** Starts at the last plane, so that a partner is still unchanged when it is subtracted. */
  private void subtractPartners() {
    for (int i = coded.size() - 1; i > 0; i--) {
      Plane partner = Decorrelation.partner(coded, i);
      if (Decorrelation.pays(coded.get(i), partner)) {
        Decorrelation.add(coded.get(i), partner, -1);
        subtracted |= 1 << i;
      }
    }
  }

  /** Starts at the first plane, so that a partner is already restored when it is added. */
  private void addPartners() {
    for (int i = 1; i < coded.size(); i++) {
      if ((subtracted & (1 << i)) != 0) {
        Decorrelation.add(coded.get(i), Decorrelation.partner(coded, i), 1);
      }
    }
  }
}
