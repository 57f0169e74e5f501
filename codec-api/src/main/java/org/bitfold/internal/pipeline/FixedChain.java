package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Stage;
import org.bitfold.internal.spi.BlockCoder;
import org.bitfold.internal.spi.Cutter;

/** Makes every window one block of the chain that a spec names, and shows it to its scanner. */
final class FixedChain implements Cutter {
  private record OneBlock(String spec, int length, Optional<Hint> hint, String note)
      implements Batch {
    @Override
    public void encode(BlockCoder coder) throws IOException {
      BlockCoder.Block block = coder.next(length);
      block.run(spec, hint);
      block.finish(note);
    }
  }

  private final String spec;
  private final Stage first;
  private final Optional<BlockScanner> scanner;

  FixedChain(String spec, Stage first) throws IOException {
    this.spec = spec;
    this.first = first;
    scanner = first.newScanner();
  }

  @Override
  public Batch next(Source window, boolean whole) throws IOException {
    int length = window.remaining();
    if (scanner.isEmpty()) {
      return new OneBlock(spec, length, Optional.empty(), "");
    }
    Hint hint = first.scan(scanner.get(), window);
    String note =
        CodecCalls.call(
            first.codec(),
            "its hint's description()",
            () -> first.name() + ": " + hint.description());
    return new OneBlock(spec, length, Optional.of(hint), note);
  }
}
