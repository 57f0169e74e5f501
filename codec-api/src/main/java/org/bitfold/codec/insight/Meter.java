package org.bitfold.codec.insight;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.Source;

/**
 * Measures one stream, of any length, in bounded memory.
 *
 * <p>One thread at a time uses a meter, and nothing closes it. If a method throws, the analysis
 * drops the meter and shows a note in place of its rate.
 */
public interface Meter {
  /**
   * Takes the next bytes. They know their {@link Source#streamOffset}. Other meters read the same
   * array, and it is then reused, so leave it unchanged and copy what must be kept.
   */
  void update(Source bytes) throws IOException;

  /**
   * Returns the ideal size in bits, which is finite and not negative. It is called once, after the
   * last update. An empty stream has no update.
   */
  double bits();

  /**
   * Returns what else was learned, such as a limit that was met. It is called after {@link #bits}.
   */
  default List<Section> details() {
    return List.of();
  }

  /**
   * Returns a few words for what {@link #bits} measures, such as "left-neighbour errors". Without
   * them, a report says "ideal" and the codec's name. It is called after {@link #bits}.
   */
  default Optional<String> measureName() {
    return Optional.empty();
  }
}
