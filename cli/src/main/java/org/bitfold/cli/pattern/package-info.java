/** Reads grep's patterns, and hands them to the libraries that match them. */
@NullMarked
package org.bitfold.cli.pattern;

import org.jspecify.annotations.NullMarked;
