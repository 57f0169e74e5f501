/**
 * The codec {@code lz77} and its explanation. Its encoder and decoder are in the matching engine,
 * since other codecs embed them.
 */
@NullMarked
package org.bitfold.lz77;

import org.jspecify.annotations.NullMarked;
