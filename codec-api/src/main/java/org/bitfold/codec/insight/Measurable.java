package org.bitfold.codec.insight;

/** A codec that can say how small its model would make a stream, without tables or container. */
public interface Measurable {
  /**
   * Returns a new meter for one stream. Several threads may call this at once, so meters must share
   * no state that changes.
   */
  Meter meter();
}
