/** Keeps working memory between uses, for any thread to borrow. */
@NullMarked
package org.bitfold.internal.pool;

import org.jspecify.annotations.NullMarked;
