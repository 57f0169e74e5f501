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
 * What many small messages or files have in common: their frequent strings, and ready code tables.
 * Give it to {@link Settings#withDictionary}. Immutable, and safe to share between threads.
 *
 * <p>What is written with a dictionary can be read only with that same dictionary, so keep its
 * {@linkplain #toBytes bytes}. A later release may train another one from the same samples. It
 * holds pieces of the samples as they are, so guard it as you would them.
 */
public final class SharedDictionary {
  private final byte[] saved;
  private final String id;
  private final Codec codec;

  private SharedDictionary(byte[] saved) throws IOException {
    this.saved = saved;
    id = DictionaryFile.id(saved);
    codec = DictionaryFile.read(saved, Names.ofDictionary(id));
  }

  /**
   * Learns a dictionary. The same samples in the same order give the same dictionary. A few samples
   * give a usable one, and about 100 times its size a good one. Past 16 MiB, a share of them is
   * used.
   *
   * @param samples typical messages or files, which are only read
   * @param maxSize the most bytes that {@link #toBytes} may give, from 1 KiB to 4 MiB
   * @throws IllegalArgumentException if the size is out of range, or the samples hold no byte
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
   * Loads what {@link #toBytes} gave. The array is copied.
   *
   * @throws NotBitfoldException if it is no Bitfold dictionary
   * @throws CorruptDataException if it is damaged or cut short
   * @throws NewerVersionException if a later Bitfold wrote it in another format
   */
  public static SharedDictionary fromBytes(byte[] saved) throws IOException {
    return new SharedDictionary(saved.clone());
  }

  /** Returns the dictionary as it is saved in a file, with a checksum. */
  public byte[] toBytes() {
    return saved.clone();
  }

  /** Returns its name: the first 12 hexadecimal digits of the SHA-256 of {@link #toBytes}. */
  public String id() {
    return id;
  }

  Codec codec() {
    return codec;
  }

  /** Returns whether the other is a dictionary with the same bytes. */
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
