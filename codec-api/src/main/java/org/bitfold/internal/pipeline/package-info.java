/** Moves blocks through their codecs on worker threads, and keeps the results in order. */
@NullMarked
package org.bitfold.internal.pipeline;

import org.jspecify.annotations.NullMarked;
