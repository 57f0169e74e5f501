package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;
import org.bitfold.internal.spec.CodecCalls;
import org.bitfold.internal.spec.Stage;

/** A chain that the user has named, with the scanner that follows one stream for it. */
final class NamedChain {
  /** The chain with what its scanner found in one block. */
  record Entry(String spec, Optional<Hint> hint, boolean recognised, String note) {}

  private final String spec;
  private final Stage first;
  private final Optional<BlockScanner> scanner;

  NamedChain(String spec, Stage first) throws IOException {
    this.spec = spec;
    this.first = first;
    scanner = first.newScanner();
  }

  boolean hasScanner() {
    return scanner.isPresent();
  }

  /** A scanner must be shown every block, in order, on the writing thread. */
  Entry entryFor(Source block) throws IOException {
    if (scanner.isEmpty()) {
      return new Entry(spec, Optional.empty(), true, "");
    }
    Hint hint = first.scan(scanner.get(), block.atStreamOffset(block.streamOffset()));
    return new Entry(
        spec,
        Optional.of(hint),
        CodecCalls.call(first.codec(), "its hint's recognised()", hint::recognised),
        CodecCalls.call(
            first.codec(),
            "its hint's description()",
            () -> first.name() + ": " + hint.description()));
  }
}
