/**
 * The codec {@code lz77-range}, which seeks the cheapest literals and matches, and range-codes them
 * with adaptive probabilities.
 */
@NullMarked
package org.bitfold.lz77.range;

import org.jspecify.annotations.NullMarked;
