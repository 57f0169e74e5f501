package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bitfold.Settings;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.StreamWriter;
import org.bitfold.internal.message.DictionaryWatch;
import org.bitfold.internal.spi.Cutter;
import org.jspecify.annotations.Nullable;

/**
 * Gathers bytes into windows of the block size, has the blocks that a {@link Cutter} makes of them
 * encoded, and writes those in order on the calling thread. Windows depend on the bytes alone, not
 * on the pattern of writes.
 */
public final class Compressor implements GuardedOutput.Writer {
  private record InFlight(BlockBuffers buffers, Job<List<BlockEncoder.Encoded>> encoding) {}

  private final Settings settings;
  private final Chains chains;
  private final @Nullable SharedEncoders shared;
  private final int blockSize;
  private final StreamWriter writer;
  private final Deque<InFlight> inFlight = new ArrayDeque<>();
  private final Deque<BlockBuffers> spare = new ArrayDeque<>();
  private final DictionaryWatch watch = new DictionaryWatch();
  private Workers<BlockEncoder> workers;
  private boolean countedThreads;
  private @Nullable Cutter cutter;
  private List<NamedChain> tries = List.of();
  private String lastNote = "";

  // A stream with shared encoders and no threads of its own may be one of many. Its bytes wait in
  // the backlog. Those of any other wait in the array from which they are encoded.
  private final Backlog backlog = new Backlog();
  private BlockBuffers filling = new BlockBuffers();

  /**
   * The payloads that the calling thread makes. Between batches the collector may take the buffer.
   */
  private SoftReference<Sink> ownPayloads = new SoftReference<>(null);

  private long offset;
  private boolean filledABlock;

  public Compressor(OutputStream out, Settings settings) {
    this.settings = settings;
    SharedEncoders known = SharedEncoders.find(settings);
    Chains own = known != null ? known.chains() : new Chains(settings);
    shared = known == null && own.areBuiltIn() ? SharedEncoders.add(own, settings) : known;
    chains = shared != null ? shared.chains() : own;
    blockSize = settings.blockSize();
    writer = new StreamWriter(out);
    workers = workers(1, chains, shared);
    filling.original().clear(blockSize);
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    write(bytes, start, length, false);
  }

  /** Takes more bytes. If they are the {@code last}, a short final block needs no copy either. */
  public void write(byte[] bytes, int start, int length, boolean last) throws IOException {
    int end = start + length;
    for (int at = start; at < end; ) {
      int waiting = backlog.size() + filling.original().size();
      int count = Math.min(end - at, blockSize - waiting);
      if (waiting == 0 && (count == blockSize ? !isParallel() : last && inFlight.isEmpty())) {
        Source window = Source.of(bytes, at, count).atStreamOffset(offset);
        count = encodeHere(cut(window), window);
      } else if (shared != null && settings.threads() == 1) {
        backlog.add(bytes, at, count);
        if (backlog.size() == blockSize) {
          encodeBacklog(shared);
        }
      } else {
        if (filledABlock) {
          // The first block grows in steps. A stream that has filled one is likely to fill more.
          filling.original().reserve(filling.original().remaining());
        }
        filling.original().write(bytes, at, count);
        if (filling.original().remaining() == 0) {
          filledABlock = true;
          dispatch(isParallel());
        }
      }
      at += count;
    }
  }

  @Override
  public void flush() throws IOException {
    writeOut(settings.flushEndsBlock());
  }

  /** Writes the blocks in flight, and if {@code all} is asked for, the rest as a short block. */
  private void writeOut(boolean all) throws IOException {
    if (all && shared != null && backlog.size() > 0) {
      encodeBacklog(shared);
    } else if (all && filling.original().size() > 0) {
      dispatch(!inFlight.isEmpty());
    }
    while (!inFlight.isEmpty()) {
      writeOldest();
    }
  }

  @Override
  public void finish() throws IOException {
    writeOut(true);
    writer.finish();
  }

  /** Ends the threads and frees the buffers. */
  @Override
  public void release() {
    backlog.clear();
    workers.stop();
    inFlight.clear();
    spare.clear();
    ownPayloads.clear();
    cutter = null;
    tries = List.of();
    filling = new BlockBuffers();
  }

  /** Encodes a batch from the buffer that is filling, and starts the next with what is left. */
  private void dispatch(boolean inParallel) throws IOException {
    Source window = filling.original().written().atStreamOffset(offset);
    Cutter.Batch batch = cut(window);
    if (inParallel) {
      inFlight.add(new InFlight(filling, workers.submit(task(batch, window, filling.payload()))));
      while (inFlight.size() >= workers.threads() + Workers.SPARE_BLOCKS
          || (!inFlight.isEmpty() && inFlight.element().encoding().isDone())) {
        writeOldest();
      }
      filling = spare.isEmpty() ? new BlockBuffers() : spare.pop();
    } else {
      encodeHere(batch, window);
    }
    filling.original().clear(blockSize);
    if (batch.length() < window.remaining()) {
      // The buffer may be the window's own; an array may be copied onto itself.
      filling.original().reserve(blockSize);
      filling
          .original()
          .write(
              window.array(),
              window.position() + batch.length(),
              window.remaining() - batch.length());
    }
  }

  /** A window is short only at a flush or at the end, and then nothing may be left of it. */
  private Cutter.Batch cut(Source window) throws IOException {
    if (cutter == null) {
      cutter = chains.newCutter();
      tries = chains.newTries();
    }
    Cutter.Batch batch = cutter.next(window.atStreamOffset(offset), window.remaining() < blockSize);
    offset += batch.length();
    return batch;
  }

  /** Returns the number of bytes taken. */
  private int encodeHere(Cutter.Batch batch, Source window) throws IOException {
    Sink payloads = ownPayloads();
    Workers.Task<BlockEncoder, List<BlockEncoder.Encoded>> task = task(batch, window, payloads);
    write(shared != null ? shared.runInTurn(batch.length(), task) : workers.run(task), payloads);
    return batch.length();
  }

  /** Only streams that have their turn hold a window, and none holds it while it writes. */
  private void encodeBacklog(SharedEncoders encoders) throws IOException {
    int length = backlog.size();
    Sink payloads = ownPayloads();
    Workers.Task<BlockEncoder, List<BlockEncoder.Encoded>> task =
        encoder -> {
          byte[] array = encoders.takeWindow(length);
          backlog.drainTo(array);
          Source window = Source.of(array, 0, length).atStreamOffset(offset);
          Cutter.Batch batch = cut(window);
          backlog.add(array, batch.length(), length - batch.length());
          List<BlockEncoder.Encoded> blocks =
              task(batch, window, payloads).run(encoder).stream()
                  .map(BlockEncoder.Encoded::detached)
                  .toList();
          encoders.giveBackWindow(array);
          return blocks;
        };
    write(encoders.runInTurn(length, task), payloads);
  }

  private Sink ownPayloads() {
    Sink payloads = ownPayloads.get();
    if (payloads == null) {
      payloads = Sink.growing();
      ownPayloads = new SoftReference<>(payloads);
    }
    return payloads;
  }

  private Workers.Task<BlockEncoder, List<BlockEncoder.Encoded>> task(
      Cutter.Batch batch, Source window, Sink payloads) throws IOException {
    payloads.clear(batch.length());
    boolean withDictionary =
        settings.dictionary().isPresent()
            && !watch.findsOne(Source.of(window.array(), window.position(), batch.length()));
    List<NamedChain> named = tries;
    if (hasScanner(named)) {
      // A scanner must see the very blocks that its encoder gets, so the batch is cut here.
      List<PlannedBlock> blocks =
          workers.run(sampler -> PlannedBlock.allOf(batch, window, named, sampler));
      return encoder -> encoder.encode(blocks, payloads, withDictionary);
    }
    return encoder ->
        encoder.encode(PlannedBlock.allOf(batch, window, named, encoder), payloads, withDictionary);
  }

  private static boolean hasScanner(List<NamedChain> tries) {
    for (NamedChain chain : tries) {
      if (chain.hasScanner()) {
        return true;
      }
    }
    return false;
  }

  private void writeOldest() throws IOException {
    InFlight oldest = inFlight.remove();
    write(oldest.encoding().await(), oldest.buffers().payload());
    spare.push(oldest.buffers());
  }

  private void write(List<BlockEncoder.Encoded> blocks, Sink buffer) throws IOException {
    Source payloads = buffer.written();
    for (BlockEncoder.Encoded block : blocks) {
      if (!block.note().isEmpty() && !block.note().equals(lastNote)) {
        lastNote = block.note();
        settings.notes().accept(lastNote);
      }
      writer.writeBlock(
          block.coding(),
          block.stored().isPresent()
              ? block.stored().get()
              : payloads.readSlice(block.coding().payloadLength()));
    }
  }

  /**
   * Asked only once a window is full, since counting the threads loads every codec of the chains.
   */
  private boolean isParallel() throws IOException {
    if (!countedThreads && settings.threads() > 1) {
      int threads = Workers.affordable(settings, blockSize, chains.workingMemory());
      workers = threads > 1 ? workers(threads, chains, shared) : workers;
      countedThreads = true;
    }
    return workers.threads() > 1;
  }

  private static Workers<BlockEncoder> workers(
      int threads, Chains chains, @Nullable SharedEncoders shared) {
    return shared != null
        ? new Workers<>(threads, shared)
        : new Workers<>(threads, () -> new BlockEncoder(chains));
  }
}
