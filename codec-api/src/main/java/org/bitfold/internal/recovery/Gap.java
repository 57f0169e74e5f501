package org.bitfold.internal.recovery;

/**
 * Original bytes that are lost.
 *
 * @param offset where they belong in the output
 * @param length how many, or -1 if that is not known
 * @param zeroFilled whether the output has zeros in their place
 */
public record Gap(long offset, long length, boolean zeroFilled) {}
