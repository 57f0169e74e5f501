package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.Future;
import org.bitfold.Settings;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.StreamWriter;
import org.jspecify.annotations.Nullable;

/** Cuts bytes into blocks, has them encoded, and writes them in order on the calling thread. */
public final class Compressor {
  private record Buffers(Sink block, Sink payload) {
    Buffers() {
      this(Sink.growing(), Sink.growing());
    }
  }

  private record Job(Buffers buffers, Future<BlockEncoder.Encoded> result) {}

  private final Plan plan;
  private final int blockSize;
  private final StreamWriter writer;
  private final Scanners scanners;
  private final Deque<Job> inFlight = new ArrayDeque<>();
  private final Deque<Buffers> spare = new ArrayDeque<>();
  private @Nullable Workers<BlockEncoder> workers;
  private Buffers filling = new Buffers();
  private long offset;

  public Compressor(OutputStream out, Settings settings) {
    plan = new Plan(settings);
    blockSize = settings.blockSize();
    writer = new StreamWriter(out);
    scanners = new Scanners(plan);
    filling.block().clear(blockSize);
  }

  /** Takes more bytes. If they are the {@code last}, a short final block needs no copy either. */
  public void write(byte[] bytes, int start, int length, boolean last) throws IOException {
    int end = start + length;
    for (int at = start; at < end; ) {
      int count = Math.min(end - at, filling.block().remaining());
      if (filling.block().size() == 0 && (count == blockSize || last) && workers().threads() == 1) {
        encodeHere(Source.of(bytes, at, count));
      } else {
        // Past a small start, one allocation of a whole block beats growing by steps.
        if (filling.block().size() + count > 1 << 18) {
          filling.block().reserve(filling.block().remaining());
        }
        filling.block().write(bytes, at, count);
        if (filling.block().remaining() == 0) {
          dispatch(workers().threads() > 1);
        }
      }
      at += count;
    }
  }

  /** Writes out all that was taken, as a short block if need be. */
  public void flush() throws IOException {
    if (filling.block().size() > 0) {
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
    filling = new Buffers();
  }

  private void dispatch(boolean inParallel) throws IOException {
    if (inParallel) {
      inFlight.add(new Job(filling, workers().submit(prepare(filling.block().written()))));
      while (inFlight.size() >= workers().threads() + Workers.SPARE_BLOCKS
          || (!inFlight.isEmpty() && inFlight.element().result().isDone())) {
        writeOldest();
      }
      filling = spare.isEmpty() ? new Buffers() : spare.pop();
    } else {
      encodeHere(filling.block().written());
    }
    filling.block().clear(blockSize);
  }

  private void encodeHere(Source block) throws IOException {
    BlockEncoder.Encoded encoded = workers().run(prepare(block));
    writer.writeBlock(encoded.coding(), encoded.payload());
  }

  private Workers.Task<BlockEncoder, BlockEncoder.Encoded> prepare(Source bytes)
      throws IOException {
    Workers.checkInterrupt();
    Source block = bytes.atStreamOffset(offset);
    offset += block.remaining();
    Map<String, Hint> hints = scanners.scan(block);
    Sink payload = filling.payload();
    return encoder -> encoder.encode(block, hints, payload);
  }

  private void writeOldest() throws IOException {
    Job job = inFlight.remove();
    BlockEncoder.Encoded encoded = Workers.await(job.result());
    writer.writeBlock(encoded.coding(), encoded.payload());
    spare.push(job.buffers());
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
