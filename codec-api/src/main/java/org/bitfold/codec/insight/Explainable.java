package org.bitfold.codec.insight;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Options;

/**
 * A codec that can show its work in {@code bitfold explain}. Like the codec's other methods, {@link
 * #explain} may be called from several threads at once, so it should keep no state in the codec.
 */
public interface Explainable {
  /**
   * Returns the steps for an example, cut to a length that people will read.
   *
   * @throws IllegalArgumentException if the example does not suit, such as counts where order
   *     matters. The user sees its message.
   * @throws IOException if coding the example fails
   */
  List<Section> explain(Example example, Options options) throws IOException;
}
