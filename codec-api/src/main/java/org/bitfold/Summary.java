package org.bitfold;

import java.util.List;
import org.bitfold.internal.format.Contents;

/** What a {@code .bfz} file holds, learned without decoding and without its codecs. */
public final class Summary {
  /**
   * The blocks that one codec or chain wrote.
   *
   * @param codec its name, as in {@link #codecs}
   * @param blocks their number
   * @param originalSize the bytes that they give
   * @param compressedSize the bytes that they take in the file, their heads included
   */
  public record Share(String codec, long blocks, long originalSize, long compressedSize) {}

  private final Contents contents;

  Summary(Contents contents) {
    this.contents = contents;
  }

  /** Returns the number of bytes that decompression gives. */
  public long originalSize() {
    return contents.originalSize();
  }

  /** Returns the size of the file. */
  public long compressedSize() {
    return contents.compressedSize();
  }

  /** Returns the number of concatenated streams. */
  public long streams() {
    return contents.streams();
  }

  /** Returns the number of blocks. */
  public long blocks() {
    return contents.blocks();
  }

  /** Returns the codecs used, sorted; a chain is its names joined by {@code +}. */
  public List<String> codecs() {
    return contents.codecs();
  }

  /** Returns the {@linkplain SharedDictionary#id ids} of the dictionaries that reading needs. */
  public List<String> dictionaries() {
    return contents.dictionaries();
  }

  /** Returns what each of the {@link #codecs} wrote, in the same order. */
  public List<Share> shares() {
    return contents.shares();
  }
}
