/**
 * The codecs {@code huffman}, which stores its codes, and {@code huffman-adaptive}, which learns
 * them as it goes.
 */
@NullMarked
package org.bitfold.huffman;

import org.jspecify.annotations.NullMarked;
