/** Finds the intact blocks of a damaged file, puts them in order, and reports what is lost. */
@NullMarked
package org.bitfold.internal.recovery;

import org.jspecify.annotations.NullMarked;
