/** Divides a stream into blocks that each hold one kind of content. Start at {@code AutoCutter}. */
@NullMarked
package org.bitfold.bundle.cut;

import org.jspecify.annotations.NullMarked;
