/** The contract that every codec passes. Extend {@link org.bitfold.testkit.CodecContract}. */
@NullMarked
package org.bitfold.testkit;

import org.jspecify.annotations.NullMarked;
