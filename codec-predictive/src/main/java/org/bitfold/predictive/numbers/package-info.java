/**
 * The codec {@code numbers}, which stores each field of a binary array as a tree of simple steps.
 */
@NullMarked
package org.bitfold.predictive.numbers;

import org.jspecify.annotations.NullMarked;
