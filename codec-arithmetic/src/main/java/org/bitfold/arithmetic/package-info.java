/**
 * The codec {@code arithmetic}, which range-codes each byte by what followed the same one or two
 * bytes before.
 */
@NullMarked
package org.bitfold.arithmetic;

import org.jspecify.annotations.NullMarked;
