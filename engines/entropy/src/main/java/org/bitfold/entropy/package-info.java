/**
 * Entropy coders for the last step of a codec, so that its author need not write one.
 *
 * <p>{@link org.bitfold.entropy.PrefixCoder} codes bytes with Huffman codes, and is fast. {@link
 * org.bitfold.entropy.ArithmeticEncoder} and {@link org.bitfold.entropy.ArithmeticDecoder} code
 * single bits with the adaptive probabilities of a {@link org.bitfold.entropy.BitModel}, so that a
 * predictable bit costs far less than one bit.
 *
 * <p>Every later release reads what these classes write, so a payload format may build on them.
 */
@NullMarked
package org.bitfold.entropy;

import org.jspecify.annotations.NullMarked;
