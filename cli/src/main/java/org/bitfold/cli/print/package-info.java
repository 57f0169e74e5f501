/** Text, JSON and CSV output, messages, and the progress bar. */
@NullMarked
package org.bitfold.cli.print;

import org.jspecify.annotations.NullMarked;
