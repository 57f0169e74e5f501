/** Reading and writing whole files so that nothing is lost or exposed, whatever their format. */
@NullMarked
package org.bitfold.file;

import org.jspecify.annotations.NullMarked;
