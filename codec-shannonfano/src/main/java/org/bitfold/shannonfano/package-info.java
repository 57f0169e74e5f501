/**
 * The codecs {@code shannon-fano} and {@code shannon}, two older ways than Huffman's to choose the
 * lengths of a prefix code.
 */
@NullMarked
package org.bitfold.shannonfano;

import org.jspecify.annotations.NullMarked;
