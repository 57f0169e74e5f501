/** The encoder and decoder of deflate, behind both the codec {@code deflate} and gzip files. */
@NullMarked
package org.bitfold.deflate;

import org.jspecify.annotations.NullMarked;
