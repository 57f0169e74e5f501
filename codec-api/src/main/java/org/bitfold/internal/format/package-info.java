/**
 * The records of the container, as docs/format/container.md gives them, and the classes that read,
 * write and check a stream of them.
 */
@NullMarked
package org.bitfold.internal.format;

import org.jspecify.annotations.NullMarked;
