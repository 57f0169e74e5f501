/** What a codec may also implement, to take part in {@code analyze} and {@code explain}. */
@NullMarked
package org.bitfold.codec.insight;

import org.jspecify.annotations.NullMarked;
