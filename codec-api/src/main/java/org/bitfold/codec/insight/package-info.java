/** What a codec may also implement, to take part in {@code analyze}, {@code explain} and search. */
@NullMarked
package org.bitfold.codec.insight;

import org.jspecify.annotations.NullMarked;
