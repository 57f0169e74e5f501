/** Streams in the gzip format (RFC 1952). */
@NullMarked
package org.bitfold.gzip;

import org.jspecify.annotations.NullMarked;
