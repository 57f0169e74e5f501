package org.bitfold;

import java.util.List;
import org.bitfold.internal.spec.Names;

/**
 * The contents of a {@code .bfz} file, as {@link Bitfold#list} finds them without decoding it and
 * without needing its codecs. Instances are immutable and thread-safe, and their lists are
 * unmodifiable.
 */
public final class Summary {
  /**
   * The totals of the blocks that one codec or chain wrote.
   *
   * @param codec the name of the codec or chain, as in {@link Summary#codecs}
   * @param blocks the number of blocks
   * @param originalSize the number of bytes that the blocks decompress to
   * @param compressedSize the number of bytes that the blocks take in the file, including their
   *     headers
   */
  public record Share(String codec, long blocks, long originalSize, long compressedSize) {}

  private final long compressedSize;
  private final long streams;
  private final List<Share> shares;

  /** Creates a summary, for a {@link FileFormat}. The shares must be sorted by codec. */
  public Summary(long compressedSize, long streams, List<Share> shares) {
    this.compressedSize = compressedSize;
    this.streams = streams;
    this.shares = List.copyOf(shares);
  }

  /** Returns the number of bytes that decompression gives. */
  public long originalSize() {
    return shares.stream().mapToLong(Share::originalSize).sum();
  }

  /** Returns the size of the file in bytes. */
  public long compressedSize() {
    return compressedSize;
  }

  /** Returns the number of concatenated streams. */
  public long streams() {
    return streams;
  }

  /** Returns the number of blocks. */
  public long blocks() {
    return shares.stream().mapToLong(Share::blocks).sum();
  }

  /**
   * Returns the names of the codecs used, sorted. A chain appears as the names of its codecs joined
   * by {@code +}.
   */
  public List<String> codecs() {
    return shares.stream().map(Share::codec).toList();
  }

  /** Returns the {@linkplain SharedDictionary#id ids} of the dictionaries that the file needs. */
  public List<String> dictionaries() {
    return codecs().stream().flatMap(codec -> Names.dictionaryId(codec).stream()).toList();
  }

  /** Returns the totals for each of the {@link #codecs}, in the same order. */
  public List<Share> shares() {
    return shares;
  }
}
