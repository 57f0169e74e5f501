/**
 * What the encoder and decoder of {@code records} share: the tags, limits and models of
 * docs/format/records.md.
 */
@NullMarked
package org.bitfold.internal.records.format;

import org.jspecify.annotations.NullMarked;
