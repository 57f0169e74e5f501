/** The splittable Hadoop codec for {@code .bfz} files. */
@NullMarked
package org.bitfold.hadoop;

import org.jspecify.annotations.NullMarked;
