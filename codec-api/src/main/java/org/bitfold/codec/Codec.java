package org.bitfold.codec;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A compression algorithm, which turns one block of bytes into a payload and back. Bitfold takes
 * care of threads, checksums and files.
 *
 * <p>Bitfold finds implementations through {@link ServiceLoader}, so they need a public constructor
 * without arguments.
 *
 * <p>An implementation must be thread-safe, because one instance serves all threads. Keep mutable
 * state in its encoders and decoders. Bitfold never closes a codec, an encoder or a decoder. An
 * unchecked exception that one of them throws while it codes a block reaches the user as the cause
 * of a {@link org.bitfold.CodecFailureException}.
 */
public interface Codec {
  /**
   * Returns the name that files store. A codec whose payload format changes needs a new name, or
   * old files become unreadable.
   *
   * <p>The name matches {@code [a-z][a-z0-9.-]*} and has at most 64 characters. Names without a dot
   * are reserved for Bitfold's own codecs, so use one like {@code example.rle}.
   */
  String name();

  /** Returns a description of one line, for the list of codecs. */
  String description();

  /** Returns the options that a spec may give to the encoder. */
  default List<Option> options() {
    return List.of();
  }

  /** Returns a new encoder. Every value in {@code options} is already validated. */
  Encoder encoder(Options options);

  /** Returns a new decoder. It takes no options: a payload carries all that decoding needs. */
  Decoder decoder();

  /**
   * Returns a new scanner for one stream, if the encoder needs information from earlier blocks. The
   * default is none.
   */
  default Optional<BlockScanner> scanner(Options options) {
    return Optional.empty();
  }

  /**
   * Returns the greatest number of bytes that an encoder holds for blocks of this size, not
   * counting its input and output. Bitfold runs fewer threads if their encoders would exceed the
   * memory limit. The default is the block size.
   */
  default long encoderMemory(Options options, int blockSize) {
    return blockSize;
  }

  /**
   * Returns the greatest number of bytes that a decoder holds for blocks of this size, whatever
   * options they were written with. The default is the block size.
   */
  default long decoderMemory(int blockSize) {
    return blockSize;
  }
}
