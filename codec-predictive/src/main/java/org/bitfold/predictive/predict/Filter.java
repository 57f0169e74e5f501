package org.bitfold.predictive.predict;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.SinkMemory;

/**
 * Turns a whole plane into prediction errors, and back. On entry, {@code errors} holds the errors
 * of the previous plane, which help to predict this one. On return it holds this plane's.
 */
public interface Filter {
  /** Computes the errors, and writes the parameters that {@link #restore} needs. */
  void takeErrors(Plane plane, int[] errors, Sink parameters) throws IOException;

  /** Turns a plane that holds errors into its samples. */
  void restore(Plane plane, int[] errors, Source parameters) throws CorruptDataException;

  /**
   * Returns the most bytes that {@link #takeErrors} holds, including a growing sink for its
   * parameters. {@link SoundFilter} is the worst case.
   */
  static long memory(int count) {
    return SoundFilter.MEMORY + SinkMemory.upTo(SoundFilter.maxParameterBytes(count));
  }

  /** Returns the filter whose weights the encoder fits to the plane. */
  static Filter fitted(Plane plane) {
    return plane.isPicture() ? new PictureFilter() : new SoundFilter();
  }
}
