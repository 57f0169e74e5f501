/** Compressing and decompressing {@code .bfz} data. Start at {@link org.bitfold.Bitfold}. */
@NullMarked
package org.bitfold;

import org.jspecify.annotations.NullMarked;
