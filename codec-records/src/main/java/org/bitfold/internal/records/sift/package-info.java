/** Finds out that a payload holds none of some strings, by reading as little of it as it can. */
@NullMarked
package org.bitfold.internal.records.sift;

import org.jspecify.annotations.NullMarked;
