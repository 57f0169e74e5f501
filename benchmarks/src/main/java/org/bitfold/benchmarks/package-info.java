/** The programs that measure Bitfold's size and speed beside other compressors. */
@NullMarked
package org.bitfold.benchmarks;

import org.jspecify.annotations.NullMarked;
