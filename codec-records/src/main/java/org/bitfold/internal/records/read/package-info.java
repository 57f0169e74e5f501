/** The decoder. It reads lists and fills in templates, and knows no file format. */
@NullMarked
package org.bitfold.internal.records.read;

import org.jspecify.annotations.NullMarked;
