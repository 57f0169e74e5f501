/**
 * Finds repeats, chooses among them at several efforts, and writes and reads the payload of {@code
 * lz77}. Not an API.
 */
@NullMarked
package org.bitfold.internal.matching;

import org.jspecify.annotations.NullMarked;
