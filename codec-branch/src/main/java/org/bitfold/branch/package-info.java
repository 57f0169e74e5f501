/**
 * The transforms {@code x86} and {@code arm64}, which make the targets in machine code absolute, so
 * that calls to one function repeat.
 */
@NullMarked
package org.bitfold.branch;

import org.jspecify.annotations.NullMarked;
