/**
 * Reads a range of the original content through a file's index, without decoding the blocks before
 * it.
 */
@NullMarked
package org.bitfold.internal.seek;

import org.jspecify.annotations.NullMarked;
