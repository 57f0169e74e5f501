package org.bitfold.internal.records.read;

import java.util.List;
import org.bitfold.internal.records.format.Longs;

/**
 * Texts that all have one template, such as addresses. Each is the first literal, its value of the
 * first column, the second literal, and so on.
 *
 * @param literals one more than there are columns
 * @param columns at least one, and each with a value for every text
 */
public record Shape(Longs literals, List<Longs> columns) {}
