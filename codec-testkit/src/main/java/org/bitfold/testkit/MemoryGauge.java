package org.bitfold.testkit;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Measures the memory of coders. Their input and output are its own buffers, and do not count. */
final class MemoryGauge {
  /** Bytes on each side. The encoder's include those of its scanner and the block's hint. */
  record Use(long encoder, long decoder) {}

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final Codec codec;
  private final byte[] block;
  private final byte[] payload;
  private final byte[] restored;

  /** It serves every run, since a decoder may meet the payloads of any options in turn. */
  private final Decoder usedDecoder;

  MemoryGauge(Codec codec, int blockSize) {
    this.codec = codec;
    block = new byte[blockSize];
    // The container stops an encoder that writes more.
    payload = new byte[4 * blockSize + 4096];
    restored = new byte[blockSize];
    usedDecoder = codec.decoder();
  }

  /** Returns all that new coders allocate for one block, which their peak cannot pass. */
  Use allocatedByNewCoders(Options options, byte[] input) throws IOException {
    long start = allocatedSoFar();
    Run run = new Run(options);
    Source written = run.encode(input, input.length);
    long encoded = allocatedSoFar();
    decode(codec.decoder(), written, input.length);
    return new Use(encoded - start, allocatedSoFar() - encoded);
  }

  Run startRun(Options options) {
    return new Run(options);
  }

  private void decode(Decoder decoder, Source written, int length) throws IOException {
    decoder.decode(written, Sink.into(restored, 0, length));
  }

  private static long allocatedSoFar() {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    Rule.require(bytes >= 0, "This JVM does not count the bytes that a thread allocates");
    return bytes;
  }

  /** One encoder, used for block after block. */
  final class Run {
    private final Options options;
    private final Encoder encoder;
    private Optional<BlockScanner> scanner;
    private Optional<Hint> hint = Optional.empty();
    private long streamOffset;

    private Run(Options options) {
      this.options = options;
      encoder = codec.encoder(options);
      scanner = codec.scanner(options);
    }

    /** Makes the next block the first of a stream, where a scanner looks for a header. */
    void startStream() {
      scanner = codec.scanner(options);
      streamOffset = 0;
    }

    /** Codes the start of an input as the next block, and returns what the coders then hold. */
    Use heldAfter(byte[] input, int length) throws IOException {
      decode(usedDecoder, encode(input, length), length);
      List<Object> shared = List.of(codec, options, block, payload, restored);
      return new Use(
          ReachableBytes.from(List.of(encoder, scanner, hint), shared),
          ReachableBytes.from(List.of(usedDecoder), shared));
    }

    private Source encode(byte[] input, int length) throws IOException {
      System.arraycopy(input, 0, block, 0, length);
      Source source = Source.of(block, 0, length).atStreamOffset(streamOffset);
      if (scanner.isPresent()) {
        hint = Optional.of(scanner.get().scan(source.atStreamOffset(streamOffset)));
        source = source.withHint(hint.get());
      }
      streamOffset += length;
      Sink sink = Sink.into(payload, 0, payload.length);
      encoder.encode(source, sink);
      return sink.written();
    }
  }
}
