/**
 * What the encoder and the decoder share: the tags, limits and models of docs/format/records.md and
 * docs/format/columns.md.
 */
@NullMarked
package org.bitfold.internal.records.format;

import org.jspecify.annotations.NullMarked;
