/** The streams and checks that every file format shares. */
@NullMarked
package org.bitfold.internal.io;

import org.jspecify.annotations.NullMarked;
