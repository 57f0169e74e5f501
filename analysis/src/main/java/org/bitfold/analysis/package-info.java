/** How far data could shrink, why, and with which codec. */
@NullMarked
package org.bitfold.analysis;

import org.jspecify.annotations.NullMarked;
