package org.bitfold.predictive.predict;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.SinkMemory;

/**
 * Turns a whole plane into errors, and back. On entry, {@code errors} holds those of the plane
 * before, which tell much about this one's; on return it holds this one's.
 */
public interface Filter {
  /** Also writes whatever {@link #restore} must know. */
  void takeErrors(Plane plane, int[] errors, Sink parameters) throws IOException;

  /** Turns a plane that holds errors into its samples. */
  void restore(Plane plane, int[] errors, Source parameters) throws CorruptDataException;

  /**
   * Returns the most bytes that taking a plane's errors holds, with its parameters in a growing
   * sink. The filter for sound needs most of both.
   */
  static long memory(int count) {
    return SoundFilter.MEMORY + SinkMemory.upTo(SoundFilter.maxParameterBytes(count));
  }

  /** Returns the filter whose weights the encoder fits to the plane. */
  static Filter fitted(Plane plane) {
    return plane.isPicture() ? new PictureFilter() : new SoundFilter();
  }
}
