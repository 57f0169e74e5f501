package org.bitfold.deflate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Source;
import org.bitfold.internal.pipeline.GuardedOutput;
import org.bitfold.internal.pipeline.Job;
import org.bitfold.internal.pipeline.Workers;
import org.bitfold.internal.spec.Stage;
import org.bitfold.internal.spi.Selector;
import org.jspecify.annotations.Nullable;

/**
 * Writes one gzip member. Full pieces are encoded on other threads, and written in order on the
 * caller's. Where pieces end depends on the number of bytes alone.
 */
public final class GzipWriter implements GuardedOutput.Writer {
  /** The level for a caller who names none. */
  public static final int USUAL_LEVEL = Level.USUAL.number();

  private final OutputStream sink;
  private final GzipTrailer trailer = new GzipTrailer();
  private final Workers<PieceEncoder> workers;
  private final Deque<Job<StreamPiece>> inFlight = new ArrayDeque<>();
  private final boolean flushEndsBlock;
  private final @Nullable Verifier verifier;

  /**
   * The encoder of the caller's thread, which keeps its hash chains from one flush to the next. It
   * is null once released.
   */
  private @Nullable PieceEncoder encoder;

  private StreamPiece piece = new StreamPiece();

  /**
   * Writes the header.
   *
   * @throws IllegalArgumentException if the settings name another codec, or a dictionary
   */
  public GzipWriter(OutputStream sink, Settings settings) throws IOException {
    this.sink = Objects.requireNonNull(sink);
    Level level = levelOf(settings);
    encoder = new PieceEncoder(level);
    flushEndsBlock = settings.flushEndsBlock();
    verifier = settings.verifies(DeflateCodec.NAME) ? new Verifier() : null;
    int threads =
        Workers.affordable(settings, StreamPiece.CAPACITY, encoder.memory(StreamPiece.CAPACITY));
    workers = new Workers<>(threads, () -> new PieceEncoder(level));
    sink.write(GzipHeader.of(level));
  }

  private static Level levelOf(Settings settings) {
    if (settings.dictionary().isPresent()) {
      throw new IllegalArgumentException(
          "gzip cannot hold a dictionary; that needs the format bfz");
    }
    if (!settings.tries().isEmpty()) {
      throw new IllegalArgumentException(
          "gzip holds only the codec deflate; trying others needs the format bfz");
    }
    String spec = settings.codec().strip();
    if (Selector.isAuto(spec)) {
      return new Level(settings.level());
    }
    if (!spec.matches("(?i)" + DeflateCodec.NAME + "\\s*(:[^+]*)?")) {
      throw new IllegalArgumentException(
          "gzip holds only the codec deflate; '" + spec + "' needs the format bfz");
    }
    List<Stage> chain = Stage.parse(spec, Registry.of(new DeflateCodec()), settings.level());
    return DeflateCodec.level(chain.get(0).options());
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    trailer.add(bytes, offset, length);
    for (int done = 0; done < length; ) {
      // A full piece waits for the next byte, since until then it may be the last.
      if (piece.isFull()) {
        startNextPiece();
      }
      done += piece.append(bytes, offset + done, length - done);
    }
  }

  private void startNextPiece() throws IOException {
    StreamPiece full = piece;
    if (workers.threads() == 1 || full.isBegun()) {
      encodeHere(false);
    } else {
      inFlight.add(workers.submit(coder -> full.encode(coder, false)));
      boolean allInUse = inFlight.size() >= workers.threads() + Workers.SPARE_BLOCKS;
      piece = allInUse ? emit(inFlight.remove().await()) : new StreamPiece();
    }
    piece.follow(full);
  }

  @Override
  public void flush() throws IOException {
    if (flushEndsBlock) {
      encodeHere(false);
    }
    emitInFlight();
  }

  @Override
  public void finish() throws IOException {
    encodeHere(true);
    sink.write(trailer.toBytes());
  }

  @Override
  public void release() {
    workers.stop();
    inFlight.clear();
    encoder = null;
    piece = new StreamPiece();
  }

  private void encodeHere(boolean last) throws IOException {
    piece.encode(Objects.requireNonNull(encoder), last);
    emitInFlight();
    emit(piece);
  }

  private void emitInFlight() throws IOException {
    while (!inFlight.isEmpty()) {
      emit(inFlight.remove().await());
    }
  }

  private StreamPiece emit(StreamPiece done) throws IOException {
    Source result = done.result.written();
    if (verifier != null) {
      verifier.check(result, done.original());
    }
    sink.write(result.array(), result.position(), result.remaining());
    return done;
  }
}
