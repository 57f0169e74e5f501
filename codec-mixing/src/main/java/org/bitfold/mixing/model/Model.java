package org.bitfold.mixing.model;

/**
 * Says which earlier places in a block are like the present one. The bytes that followed those
 * places then predict the next byte.
 */
@FunctionalInterface
public interface Model {
  /**
   * Returns a number that is the same wherever the model sees the same situation. It is called once
   * before each byte, so a model may keep state about the bytes that it has seen.
   */
  long context(Past past);
}
