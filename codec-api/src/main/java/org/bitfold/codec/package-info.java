/** What a codec implements, and the tools it gets. Start at {@link org.bitfold.codec.Codec}. */
@NullMarked
package org.bitfold.codec;

import org.jspecify.annotations.NullMarked;
