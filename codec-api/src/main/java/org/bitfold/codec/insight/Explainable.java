package org.bitfold.codec.insight;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Options;

/** A codec that can show its work. */
public interface Explainable {
  /**
   * Returns the steps for an example, cut to a length that people will read.
   *
   * @throws IllegalArgumentException if the example does not suit, such as counts where order
   *     matters
   */
  List<Section> explain(Example example, Options options) throws IOException;
}
