/**
 * Compresses and decompresses {@code .bfz} data. Start at {@link org.bitfold.Bitfold}.
 *
 * <p>Damaged data, a faulty codec and an exceeded limit cause a subclass of {@link
 * org.bitfold.BitfoldException}. An invalid argument causes an {@link IllegalArgumentException}. An
 * {@link java.io.IOException} from the caller's own stream or file passes through unchanged, unless
 * a method says otherwise. No argument may be null, except that of {@code equals}.
 */
@NullMarked
package org.bitfold;

import org.jspecify.annotations.NullMarked;
