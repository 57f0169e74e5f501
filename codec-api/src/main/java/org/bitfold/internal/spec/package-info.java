/**
 * Finds the installed codecs, resolves a spec such as {@code delta+lz77} into stages, and says
 * which codec is to blame for a failure.
 */
@NullMarked
package org.bitfold.internal.spec;

import org.jspecify.annotations.NullMarked;
