/** The services through which Bitfold's other modules plug into the library. Not an API. */
@NullMarked
package org.bitfold.internal.spi;

import org.jspecify.annotations.NullMarked;
