package org.bitfold;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.internal.message.DictionaryFile;
import org.bitfold.internal.spec.Names;
import org.bitfold.internal.spi.MessageCodec;
import org.jspecify.annotations.Nullable;

/**
 * The content that many small messages or files have in common: their frequent strings, and
 * precomputed code tables. Pass it to {@link Settings#withDictionary}. Instances are immutable and
 * thread-safe.
 *
 * <p>Data that is written with a dictionary can be read only with the same dictionary, so keep its
 * {@linkplain #toBytes bytes}. Training again is not a substitute, because a later release may
 * train a different dictionary from the same samples.
 *
 * <p>A dictionary holds verbatim pieces of its samples. If the samples are confidential, so is the
 * dictionary.
 */
public final class SharedDictionary {
  /** The greatest length of a saved dictionary: 4 MiB. */
  public static final int MAX_SIZE = DictionaryFile.MAX_SIZE;

  private final byte[] saved;
  private final String id;
  private final Codec codec;

  private SharedDictionary(byte[] saved) throws IOException {
    this.saved = saved;
    id = DictionaryFile.id(saved);
    codec = DictionaryFile.read(saved, Names.ofDictionary(id));
  }

  /**
   * Trains a dictionary. The same samples in the same order give the same dictionary. A few samples
   * give a usable dictionary, and samples that total about 100 times its size give a good one. If
   * they total more than 16 MiB, only a part of them is used.
   *
   * @param samples typical messages or files, which are not modified
   * @param maxSize the greatest length of {@link #toBytes}, from 1 KiB to 4 MiB
   * @throws IllegalArgumentException if the size is out of range, or the samples hold no bytes
   * @throws IllegalStateException if the built-in codecs are not installed
   */
  public static SharedDictionary train(List<byte[]> samples, int maxSize) {
    Settings.check(
        "the dictionary's size", maxSize, DictionaryFile.MIN_SIZE_LIMIT, DictionaryFile.MAX_SIZE);
    if (samples.stream().allMatch(sample -> sample.length == 0)) {
      throw new IllegalArgumentException(
          "there is nothing to train a dictionary on: "
              + (samples.isEmpty() ? "no samples were given" : "every sample is empty"));
    }
    try {
      Sink body = Sink.growing();
      MessageCodec.installed().train(samples, maxSize - DictionaryFile.OVERHEAD, body);
      return new SharedDictionary(DictionaryFile.wrap(body.written()));
    } catch (IOException cannotHappenInMemory) {
      throw new UncheckedIOException(cannotHappenInMemory);
    }
  }

  /**
   * Loads a dictionary from the bytes that {@link #toBytes} returned. The array is copied.
   *
   * @throws NotBitfoldException if the bytes are not a Bitfold dictionary
   * @throws CorruptDataException if the dictionary is damaged or incomplete
   * @throws NewerVersionException if a later release wrote it in another format
   * @throws IllegalStateException if the built-in codecs are not installed
   */
  public static SharedDictionary fromBytes(byte[] saved) throws IOException {
    return new SharedDictionary(saved.clone());
  }

  /** Returns a new array with the dictionary in its file format, which includes a checksum. */
  public byte[] toBytes() {
    return saved.clone();
  }

  /**
   * Returns the dictionary's id: the first 12 hexadecimal digits of the SHA-256 of {@link
   * #toBytes}.
   */
  public String id() {
    return id;
  }

  Codec codec() {
    return codec;
  }

  /** Returns whether the other object is a dictionary with the same bytes. */
  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof SharedDictionary dictionary && Arrays.equals(saved, dictionary.saved);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return "dictionary " + id;
  }
}
