package org.bitfold.codec.insight;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What to explain: some bytes, or only the counts of named symbols. It is immutable, and so safe to
 * share between threads.
 */
public final class Example {
  private static final int MAX_KEPT = 4 << 20;
  private static final long MAX_TOTAL = 1L << 54;

  private final long[] counts;
  private final List<String> labels;
  private final byte @Nullable [] bytes;
  private final @Nullable String bitsToDecode;

  private Example(
      long[] counts, List<String> labels, byte @Nullable [] bytes, @Nullable String bitsToDecode) {
    this.counts = counts;
    this.labels = labels;
    this.bytes = bytes;
    this.bitsToDecode = bitsToDecode;
  }

  /**
   * Reads a stream to its end, and leaves it open. It counts every byte, and keeps the first 4 MiB.
   *
   * @throws IOException if the stream fails
   */
  public static Example read(InputStream in) throws IOException {
    long[] counts = new long[256];
    byte[] kept = in.readNBytes(MAX_KEPT);
    for (byte[] piece = kept; piece.length > 0; piece = in.readNBytes(1 << 16)) {
      for (byte value : piece) {
        counts[value & 0xFF]++;
      }
    }
    return new Example(
        counts, IntStream.range(0, 256).mapToObj(Example::symbol).toList(), kept, null);
  }

  /**
   * Returns an example of up to 256 named symbols, numbered in the map's order.
   *
   * @throws IllegalArgumentException for more, for a negative count, or for a total over 2^54
   */
  public static Example ofCounts(Map<String, Long> countsByName) {
    long[] counts = countsByName.values().stream().mapToLong(Long::longValue).toArray();
    if (counts.length > 256
        || Arrays.stream(counts).anyMatch(count -> count < 0 || count > MAX_TOTAL)
        || Arrays.stream(counts).sum() > MAX_TOTAL) {
      throw new IllegalArgumentException(
          "expected at most 256 counts, none negative, that sum to at most 2^54");
    }
    return new Example(Arrays.copyOf(counts, 256), List.copyOf(countsByName.keySet()), null, null);
  }

  /**
   * Returns this example with a request to decode a string of 0 and 1. Spaces are ignored.
   *
   * @throws IllegalArgumentException for any other character
   */
  public Example withBitsToDecode(String bits) {
    if (!bits.matches("[01\\s]*")) {
      throw new IllegalArgumentException("the bits to decode may hold only 0, 1 and spaces");
    }
    return new Example(counts, labels, bytes, bits.replaceAll("\\s", ""));
  }

  /** Returns the 256 symbols' counts. */
  public long[] counts() {
    return counts.clone();
  }

  /** Returns the sum of the counts. */
  public long length() {
    return Arrays.stream(counts).sum();
  }

  /**
   * Returns how to show a symbol: a byte as its character or an escape, or else the symbol's name.
   *
   * @throws IndexOutOfBoundsException if the example has no symbol of this number
   */
  public String label(int symbol) {
    return labels.get(symbol);
  }

  /** Returns whether there are bytes, and not only counts. */
  public boolean hasBytes() {
    return bytes != null;
  }

  /**
   * Returns the bytes, or the first 4 MiB of them.
   *
   * @throws IllegalArgumentException if there are only counts
   */
  public byte[] bytes() {
    if (bytes == null) {
      throw new IllegalArgumentException(
          "this codec depends on the order of the bytes, so it needs a text or a file, not counts");
    }
    return bytes.clone();
  }

  /** Returns the bits that the user wants decoded, if any. */
  public Optional<String> bitsToDecode() {
    return Optional.ofNullable(bitsToDecode);
  }

  /** Returns how explanations show a byte: as its visible ASCII character, or else escaped. */
  public static String symbol(int value) {
    return switch (value) {
      case ' ' -> "\u2423";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\\' -> "\\\\";
      default ->
          value > ' ' && value < 0x7F
              ? Character.toString(value)
              : "\\x" + HexFormat.of().toHexDigits((byte) value);
    };
  }
}
