/** Plans and runs a job on files. */
@NullMarked
package org.bitfold.cli.convert;

import org.jspecify.annotations.NullMarked;
