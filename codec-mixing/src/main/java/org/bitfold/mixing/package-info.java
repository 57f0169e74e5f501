/**
 * The codec {@code mixing}, which predicts each bit in several ways, and range-codes it with a
 * learned blend of them.
 */
@NullMarked
package org.bitfold.mixing;

import org.jspecify.annotations.NullMarked;
