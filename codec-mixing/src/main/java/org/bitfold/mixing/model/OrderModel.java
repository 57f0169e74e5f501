package org.bitfold.mixing.model;

/**
 * The last few bytes. After {@code the qu}, order 1 asks what has followed {@code u}, and order 2
 * what has followed {@code qu}. A higher order knows more, but has been seen less often.
 */
record OrderModel(int order) implements Model {
  @Override
  public long context(Past past) {
    return past.lastBytes(order);
  }
}
