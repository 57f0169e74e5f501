package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.BlockHead;
import org.bitfold.internal.format.BlockSequence;
import org.bitfold.internal.format.Padding;
import org.bitfold.internal.format.PlacedBlock;
import org.jspecify.annotations.Nullable;

/** Gives the verified blocks of a sequence in order, decoded here or by a crew of threads. */
public final class Decompressor {
  /** A first block this small is likely the only one, and not worth starting threads for. */
  private static final int SMALL_BLOCK = 1 << 20;

  private final BlockSequence blocks;
  private final Settings settings;
  private DecodingCrew crew;
  private @Nullable ReadAhead ahead;
  private BlockBuffers own = new BlockBuffers();
  private boolean started;

  public Decompressor(BlockSequence blocks, Settings settings) {
    this.blocks = blocks;
    this.settings = settings;
    this.crew = DecodingCrew.first(settings);
  }

  /** Returns the next block, valid until the next call, or null at the end. */
  public @Nullable Source next() throws IOException {
    while (true) {
      Source decoded = ahead == null ? null : ahead.next();
      if (decoded != null) {
        return decoded;
      }
      PlacedBlock block = blocks.peek();
      if (block == null) {
        if (blocks.padding() > 0) {
          settings.notes().accept(Padding.describe(blocks.padding()));
        }
        return null;
      }
      if (!planThreads(block.head())) {
        blocks.readPayload(own.payload());
        return crew.workers().run(decoder -> own.decode(block, decoder));
      }
    }
  }

  /** Returns, without blocking, whether any byte of another block has arrived. */
  public boolean hasBegunToArrive() throws IOException {
    return ahead == null ? blocks.hasBegunToArrive() : ahead.hasBegunToArrive();
  }

  /** Returns the next block's length if {@link #nextInto} can take it, as on one thread; else 0. */
  public int nextLength() throws IOException {
    PlacedBlock block = settings.threads() == 1 ? blocks.peek() : null;
    return block == null ? 0 : block.head().length();
  }

  /**
   * Decodes that block straight into an array, which saves a copy. A failure leaves zeros there.
   */
  public Source nextInto(byte[] target, int offset) throws IOException {
    PlacedBlock block = Objects.requireNonNull(blocks.peek());
    Sink original = Sink.into(target, offset, block.head().length());
    blocks.readPayload(own.payload());
    try {
      return crew.workers()
          .run(
              decoder -> {
                decoder.decode(block, own.payload().written(), original);
                return original.written();
              });
    } catch (IOException | RuntimeException | Error e) {
      Arrays.fill(target, offset, offset + block.head().length(), (byte) 0);
      throw e;
    }
  }

  /** Ends the threads and frees the buffers. */
  public void release() {
    if (ahead != null) {
      ahead.stop();
    }
    crew.workers().stop();
    own = new BlockBuffers();
  }

  /** Sizes the crew for this block, and returns whether to decode in parallel. */
  private boolean planThreads(BlockHead block) throws IOException {
    boolean first = !started;
    started = true;
    if (settings.threads() == 1 || (first && block.length() < SMALL_BLOCK)) {
      return false;
    }
    crew = crew.grownFor(block);
    boolean parallel = crew.workers().threads() > 1;
    if (ahead != null) {
      ahead.use(crew);
    } else if (parallel) {
      own = new BlockBuffers();
      ahead = new ReadAhead(blocks, crew, this);
    }
    return parallel;
  }
}
