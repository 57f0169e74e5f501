/** The codec {@code predictive}, for pictures and sound, and the transform {@code delta}. */
@NullMarked
package org.bitfold.predictive;

import org.jspecify.annotations.NullMarked;
