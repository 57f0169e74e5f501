package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.bitfold.Settings;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.StreamWriter;
import org.jspecify.annotations.Nullable;

/** Cuts bytes into blocks, has them encoded, and writes them in order on the calling thread. */
public final class Compressor {
  private record InFlight(BlockBuffers buffers, Job<BlockEncoder.Encoded> encoding) {}

  private final Plan plan;
  private final int blockSize;
  private final StreamWriter writer;
  private final Scanners scanners;
  private final Deque<InFlight> inFlight = new ArrayDeque<>();
  private final Deque<BlockBuffers> spare = new ArrayDeque<>();
  private @Nullable Workers<BlockEncoder> workers;
  private BlockBuffers filling = new BlockBuffers();
  private long offset;
  private boolean filledABlock;

  public Compressor(OutputStream out, Settings settings) {
    plan = new Plan(settings);
    blockSize = settings.blockSize();
    writer = new StreamWriter(out);
    scanners = new Scanners(plan);
    filling.original().clear(blockSize);
  }

  /** Takes more bytes. If they are the {@code last}, a short final block needs no copy either. */
  public void write(byte[] bytes, int start, int length, boolean last) throws IOException {
    int end = start + length;
    for (int at = start; at < end; ) {
      int count = Math.min(end - at, filling.original().remaining());
      if (filling.original().size() == 0
          && (count == blockSize || last)
          && workers().threads() == 1) {
        encodeHere(Source.of(bytes, at, count));
      } else {
        if (filledABlock) {
          // The first block grows in steps. A stream that has filled one is likely to fill more.
          filling.original().reserve(filling.original().remaining());
        }
        filling.original().write(bytes, at, count);
        if (filling.original().remaining() == 0) {
          filledABlock = true;
          dispatch(workers().threads() > 1);
        }
      }
      at += count;
    }
  }

  /** Writes out all that was taken, as a short block if need be. */
  public void flush() throws IOException {
    if (filling.original().size() > 0) {
      dispatch(!inFlight.isEmpty());
    }
    while (!inFlight.isEmpty()) {
      writeOldest();
    }
  }

  public void finish() throws IOException {
    flush();
    writer.finish();
  }

  /** Ends the threads and frees the buffers. */
  public void release() {
    if (workers != null) {
      workers.stop();
    }
    inFlight.clear();
    spare.clear();
    filling = new BlockBuffers();
  }

  private void dispatch(boolean inParallel) throws IOException {
    if (inParallel) {
      inFlight.add(new InFlight(filling, workers().submit(prepare(filling.original().written()))));
      while (inFlight.size() >= workers().threads() + Workers.SPARE_BLOCKS
          || (!inFlight.isEmpty() && inFlight.element().encoding().isDone())) {
        writeOldest();
      }
      filling = spare.isEmpty() ? new BlockBuffers() : spare.pop();
    } else {
      encodeHere(filling.original().written());
    }
    filling.original().clear(blockSize);
  }

  private void encodeHere(Source block) throws IOException {
    BlockEncoder.Encoded encoded = workers().run(prepare(block));
    writer.writeBlock(encoded.coding(), encoded.payload());
  }

  private Workers.Task<BlockEncoder, BlockEncoder.Encoded> prepare(Source bytes)
      throws IOException {
    Source block = bytes.atStreamOffset(offset);
    offset += block.remaining();
    Map<String, Hint> hints = scanners.scan(block);
    Sink payload = filling.payload();
    return encoder -> encoder.encode(block, hints, payload);
  }

  private void writeOldest() throws IOException {
    InFlight oldest = inFlight.remove();
    BlockEncoder.Encoded encoded = oldest.encoding().await();
    writer.writeBlock(encoded.coding(), encoded.payload());
    spare.push(oldest.buffers());
  }

  private Workers<BlockEncoder> workers() throws IOException {
    if (workers == null) {
      Settings settings = plan.settings();
      int threads =
          settings.threads() == 1
              ? 1
              : Workers.affordable(settings, blockSize, plan.workingMemory());
      workers = new Workers<>(threads, () -> new BlockEncoder(plan));
    }
    return workers;
  }
}
