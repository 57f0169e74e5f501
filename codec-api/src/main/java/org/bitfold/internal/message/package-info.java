/**
 * The frame of a small message, the file of a shared dictionary, and the workspaces that calls on
 * messages reuse.
 */
@NullMarked
package org.bitfold.internal.message;

import org.jspecify.annotations.NullMarked;
