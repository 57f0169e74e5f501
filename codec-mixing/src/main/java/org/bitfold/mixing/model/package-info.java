/**
 * The models of {@code mixing}. Each computes a context from the bytes so far, such as the current
 * word.
 */
@NullMarked
package org.bitfold.mixing.model;

import org.jspecify.annotations.NullMarked;
