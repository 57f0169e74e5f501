/** Groups of flags, and the values that are parsed from them. */
@NullMarked
package org.bitfold.cli.option;

import org.jspecify.annotations.NullMarked;
