/**
 * The interfaces that a codec implements, and the buffers that it reads and writes. Nothing in this
 * package needs to be closed. Start at {@link org.bitfold.codec.Codec}.
 */
@NullMarked
package org.bitfold.codec;

import org.jspecify.annotations.NullMarked;
