/** Builds the tables and figures with which Bitfold's codecs explain themselves. Not an API. */
@NullMarked
package org.bitfold.internal.explain;

import org.jspecify.annotations.NullMarked;
