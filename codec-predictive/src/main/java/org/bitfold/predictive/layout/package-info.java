/**
 * Finds where a block's samples lie and how they are arranged, from a header, from options or from
 * the bytes themselves.
 */
@NullMarked
package org.bitfold.predictive.layout;

import org.jspecify.annotations.NullMarked;
