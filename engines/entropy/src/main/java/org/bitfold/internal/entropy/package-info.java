/**
 * The tuned prefix coders and range coders that Bitfold's codecs share, and the small arithmetic of
 * their loops. Not an API.
 */
@NullMarked
package org.bitfold.internal.entropy;

import org.jspecify.annotations.NullMarked;
