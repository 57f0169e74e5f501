/**
 * Tells what a stream holds and where, from file headers or from the look of its bytes. A wrong
 * answer costs only size. Not an API.
 */
@NullMarked
package org.bitfold.internal.recognise;

import org.jspecify.annotations.NullMarked;
