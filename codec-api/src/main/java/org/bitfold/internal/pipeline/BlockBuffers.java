package org.bitfold.internal.pipeline;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.PlacedBlock;

/** The two forms of one block in flight. Neither buffer ever grows past the block's length. */
public record BlockBuffers(Sink original, Sink payload) {
  public BlockBuffers() {
    this(Sink.growing(), Sink.growing());
  }

  /** Decodes the payload, and returns the verified original. */
  public Source decode(PlacedBlock block, BlockDecoder decoder) throws IOException {
    original.clear(block.head().length());
    decoder.decode(block, payload.written(), original);
    return original.written();
  }
}
