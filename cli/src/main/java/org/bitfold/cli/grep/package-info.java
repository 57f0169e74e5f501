/** Prints what a search finds, as GNU grep does. */
@NullMarked
package org.bitfold.cli.grep;

import org.jspecify.annotations.NullMarked;
