/** LZW, behind both the codec {@code lzw} and the files of Unix {@code compress}. */
@NullMarked
package org.bitfold.lzw;

import org.jspecify.annotations.NullMarked;
