/**
 * The front ends, which split tables, logs, JSON, XML, SQLite pages and more into templates and
 * columns.
 */
@NullMarked
package org.bitfold.internal.records.split;

import org.jspecify.annotations.NullMarked;
