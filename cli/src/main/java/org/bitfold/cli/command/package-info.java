/** One class for each command, and the help. */
@NullMarked
package org.bitfold.cli.command;

import org.jspecify.annotations.NullMarked;
