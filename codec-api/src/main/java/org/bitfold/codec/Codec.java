package org.bitfold.codec;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A compression algorithm: it turns one block of bytes into a payload, and back.
 *
 * <p>Implementations are found through {@link ServiceLoader}, so they need a public constructor
 * without arguments. One instance serves all threads; state belongs in its encoders and decoders.
 * Threads, checksums and files are the container's business.
 */
public interface Codec {
  /**
   * Returns the name that files store, which stands for one payload format for good.
   *
   * <p>It matches {@code [a-z][a-z0-9.-]*} and has at most 64 characters. Names without a dot are
   * reserved for Bitfold's own codecs, so use one like {@code example.rle}.
   */
  String name();

  /** Returns one line for the list of codecs. */
  String description();

  /** Returns the options that a spec may give to the encoder. */
  default List<Option> options() {
    return List.of();
  }

  /** Returns a new encoder. Every value in {@code options} is already validated. */
  Encoder encoder(Options options);

  /** Returns a new decoder. It takes no options: a payload carries all that decoding needs. */
  Decoder decoder();

  /** Returns a new scanner for one stream, if the encoder wants to know about earlier blocks. */
  default Optional<BlockScanner> scanner(Options options) {
    return Optional.empty();
  }

  /**
   * Returns the most bytes that an encoder holds for blocks of this size, input and output apart.
   * The container runs fewer threads when the sum would not fit in memory.
   */
  default long encoderMemory(Options options, int blockSize) {
    return blockSize;
  }

  /** Returns the most bytes that a decoder holds for blocks of this size, under any options. */
  default long decoderMemory(int blockSize) {
    return blockSize;
  }
}
