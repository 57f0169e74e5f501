/**
 * LZ77 for short values: the codec {@code lz77-message}, the codecs of shared dictionaries, and the
 * training of those dictionaries.
 */
@NullMarked
package org.bitfold.lz77.message;

import org.jspecify.annotations.NullMarked;
