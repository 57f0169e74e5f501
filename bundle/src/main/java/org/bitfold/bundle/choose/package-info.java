/**
 * Picks the chain for one block. Start at {@code Strategy} for the steps, and at {@code Strategies}
 * for the chains.
 */
@NullMarked
package org.bitfold.bundle.choose;

import org.jspecify.annotations.NullMarked;
