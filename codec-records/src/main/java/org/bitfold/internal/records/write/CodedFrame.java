package org.bitfold.internal.records.write;

import java.util.List;
import org.bitfold.codec.Source;

/**
 * A frame whose lists are written, and whose pool is still to be compressed.
 *
 * @param length the bytes of text that it gives
 * @param extents those of its templates, and then of each column
 * @param cells the cells that a decoder needs for it
 * @param textBytes the bytes of heap that a decoder needs for it
 */
record CodedFrame(
    int length, Source lists, Source pool, List<Extent> extents, long cells, long textBytes) {}
