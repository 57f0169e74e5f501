/**
 * The policy behind {@code auto}: {@code cut} divides a stream into blocks by content, and {@code
 * choose} picks a chain for each.
 */
@NullMarked
package org.bitfold.bundle;

import org.jspecify.annotations.NullMarked;
