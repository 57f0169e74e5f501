/** The codecs {@code columns} and {@code records}, for data with a repeating structure. */
@NullMarked
package org.bitfold.records;

import org.jspecify.annotations.NullMarked;
