package org.bitfold.internal.records.split;

import java.util.List;
import org.bitfold.internal.records.format.Longs;

/**
 * Records as a join codes them.
 *
 * @param literals by step of a template, all as they lie in one record that has it
 * @param stepColumns by step: its column, counted from 1, or 0 at a template's end
 * @param templates by record
 */
public record Table(Longs literals, Longs stepColumns, Longs templates, List<Longs> columns) {}
