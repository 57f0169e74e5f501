/** Finds lines in a file, and decodes only the blocks that may hold them. */
@NullMarked
package org.bitfold.internal.search;

import org.jspecify.annotations.NullMarked;
