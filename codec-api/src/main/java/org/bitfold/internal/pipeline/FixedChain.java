package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.internal.spi.Contest;
import org.bitfold.internal.spi.Cutter;
import org.bitfold.internal.spi.Sampler;

/** Makes every window one block of the chain that a spec names. */
final class FixedChain implements Cutter {
  private final NamedChain chain;

  FixedChain(NamedChain chain) {
    this.chain = chain;
  }

  private record OneBlock(int length, NamedChain.Entry entry) implements Batch, Block {
    @Override
    public List<Block> cut(Source bytes, Sampler sampler) {
      return List.of(this);
    }

    @Override
    public String choose(Contest contest, Sampler sampler) throws IOException {
      contest.enter(entry.spec(), entry.hint());
      return entry.note();
    }
  }

  @Override
  public Batch next(Source window, boolean whole) throws IOException {
    return new OneBlock(window.remaining(), chain.entryFor(window));
  }
}
