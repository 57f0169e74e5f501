package org.bitfold.codec.insight;

/** A codec that can say how small its model would make a stream, without tables or container. */
public interface Measurable {
  /** Returns a new meter for one stream. */
  Meter meter();
}
