/**
 * Predicts a sample from its neighbours and from other channels, by fixed formulas or by fitted
 * weights.
 */
@NullMarked
package org.bitfold.predictive.predict;

import org.jspecify.annotations.NullMarked;
