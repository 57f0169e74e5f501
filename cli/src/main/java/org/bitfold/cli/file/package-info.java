/** Inputs, outputs and suffixes. */
@NullMarked
package org.bitfold.cli.file;

import org.jspecify.annotations.NullMarked;
