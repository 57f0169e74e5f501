/** The encoder, which chooses a coding for each column and writes the frames. */
@NullMarked
package org.bitfold.internal.records.write;

import org.jspecify.annotations.NullMarked;
