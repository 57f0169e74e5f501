package org.bitfold.codec.insight;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;

/** Measures one stream, of any length, in bounded memory. */
public interface Meter {
  /** Takes the next bytes. They know their {@link Source#streamOffset}. */
  void update(Source bytes) throws IOException;

  /** Returns the ideal size in bits. It is called once, after the last update. */
  double bits();

  /**
   * Returns what else was learned, such as a limit that was met. It is called after {@link #bits}.
   */
  default List<Section> details() {
    return List.of();
  }
}
