/** Streams in the {@code .Z} format of Unix {@code compress}. */
@NullMarked
package org.bitfold.z;

import org.jspecify.annotations.NullMarked;
