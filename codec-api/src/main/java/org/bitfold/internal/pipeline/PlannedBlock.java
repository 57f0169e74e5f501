package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.spi.Cutter;
import org.bitfold.internal.spi.Sampler;

/**
 * A block whose ends are settled.
 *
 * @param choice what enters the usual chains for it
 * @param tries the user's further chains, without those whose scanner has declined the block
 */
record PlannedBlock(Source bytes, Cutter.Block choice, List<NamedChain.Entry> tries) {
  /** Cuts a batch, and shows each block to the scanners of the user's chains. */
  static List<PlannedBlock> allOf(
      Cutter.Batch batch, Source window, List<NamedChain> tries, Sampler sampler)
      throws IOException {
    List<PlannedBlock> blocks = new ArrayList<>();
    int done = 0;
    for (Cutter.Block block : batch.cut(part(window, 0, batch.length()), sampler)) {
      Source bytes = part(window, done, block.length());
      List<NamedChain.Entry> entries = new ArrayList<>();
      for (NamedChain chain : tries) {
        NamedChain.Entry entry = chain.entryFor(bytes);
        if (entry.recognised()) {
          entries.add(entry);
        }
      }
      blocks.add(new PlannedBlock(bytes, block, entries));
      done += block.length();
    }
    if (done != batch.length()) {
      throw new IllegalStateException(
          "blocks cover " + done + " of a batch's " + batch.length() + " bytes");
    }
    return blocks;
  }

  /** Returns some of the bytes, with their place in the stream. */
  static Source part(Source bytes, int offset, int length) {
    return Source.of(bytes.array(), bytes.position() + offset, length)
        .atStreamOffset(bytes.streamOffset() + offset);
  }
}
