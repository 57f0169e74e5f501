/**
 * Block sorting: the codec {@code bwt}, and its textbook steps {@code burrows-wheeler}, {@code
 * move-to-front} and {@code run-length}.
 */
@NullMarked
package org.bitfold.bwt;

import org.jspecify.annotations.NullMarked;
