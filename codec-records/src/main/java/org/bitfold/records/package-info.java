/** The codec {@code records}, for text with a repeating structure, and its explanation. */
@NullMarked
package org.bitfold.records;

import org.jspecify.annotations.NullMarked;
