/**
 * The front ends of {@code records}, which split tables, logs, JSON and SQL into templates and
 * columns.
 */
@NullMarked
package org.bitfold.internal.records.split;

import org.jspecify.annotations.NullMarked;
