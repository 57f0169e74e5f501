package org.bitfold;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.format.Contents;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.pipeline.Compressor;
import org.bitfold.internal.recovery.Salvager;
import org.bitfold.internal.seek.FileIndex;
import org.bitfold.internal.seek.OriginalChannel;

/**
 * Compresses and decompresses in one call.
 *
 * <pre>{@code
 * byte[] packed = Bitfold.compress(bytes, "huffman");
 * byte[] back = Bitfold.decompress(packed);
 * }</pre>
 *
 * <p>For data of any size, use {@link BitfoldOutputStream} and {@link BitfoldInputStream}. A spec
 * that is malformed, or names what is not installed, is an {@link IllegalArgumentException}. What
 * is wrong with data is a {@link BitfoldException}.
 */
public final class Bitfold {
  /** The output buffer starts at half of the input's size, but at no more than this. */
  private static final int MAX_INITIAL_BUFFER = 1 << 20;

  /** Room for the records around a single block, which outweigh a very short input. */
  private static final int CONTAINER_ALLOWANCE = 128;

  private Bitfold() {}

  /** Compresses with the default settings, on the calling thread. */
  public static byte[] compress(byte[] original) throws IOException {
    return compress(original, Settings.defaults());
  }

  /** Compresses with the codecs of a spec, on the calling thread. */
  public static byte[] compress(byte[] original, String spec) throws IOException {
    return compress(original, Settings.defaults().withCodec(spec));
  }

  /** Compresses. The result is what a {@link BitfoldOutputStream} would write. */
  public static byte[] compress(byte[] original, Settings settings) throws IOException {
    ByteArrayOutputStream packed =
        new ByteArrayOutputStream(Math.min(original.length / 2, MAX_INITIAL_BUFFER) + CONTAINER_ALLOWANCE);
    Compressor compressor = new Compressor(packed, settings);
    try {
      compressor.write(original, 0, original.length, /* last= */ true);
      compressor.finish();
      return packed.toByteArray();
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    } finally {
      compressor.release();
    }
  }

  /** Decompresses, on the calling thread. For data from others, give a limit. */
  public static byte[] decompress(byte[] packed) throws IOException {
    return decompress(packed, Settings.defaults());
  }

  /** Decompresses, or throws {@link LimitExceededException} rather than exceed {@code maxBytes}. */
  public static byte[] decompress(byte[] packed, long maxBytes) throws IOException {
    return decompress(packed, Settings.defaults().withMaxOutput(maxBytes));
  }

  /** Decompresses. The result must fit in an array: 2 GiB less 9 bytes. */
  public static byte[] decompress(byte[] packed, Settings settings) throws IOException {
    Settings bounded = settings.withMaxOutput(Math.min(settings.maxOutput(), Limits.MAX_ARRAY));
    try (BitfoldInputStream in = new BitfoldInputStream(new ByteArrayInputStream(packed), bounded)) {
      // The blocks are collected first, so that the result is allocated once, at its exact size.
      List<byte[]> blocks = new ArrayList<>();
      for (byte[] block = in.readBlock(); block != null; block = in.readBlock()) {
        blocks.add(block);
      }
      return blocks.size() == 1 ? blocks.get(0) : join(blocks);
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  private static byte[] join(List<byte[]> blocks) {
    ByteBuffer joined = ByteBuffer.allocate(blocks.stream().mapToInt(block -> block.length).sum());
    blocks.forEach(joined::put);
    return joined.array();
  }

  /**
   * Opens a file for reading at any position. Positions and the size count original bytes. Only the
   * index and the blocks that reads need are read, and each is verified.
   */
  public static SeekableByteChannel open(Path file) throws IOException {
    return open(file, Settings.defaults());
  }

  /**
   * Opens a file for reading at any position, with the registry, the dictionary and the output
   * limit of settings.
   */
  public static SeekableByteChannel open(Path file, Settings settings) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(file);
    try {
      return open(channel, settings);
    } catch (IOException | RuntimeException e) {
      try (channel) {
        throw e;
      }
    }
  }

  /** As {@link #open(SeekableByteChannel, Settings)}, with the default settings. */
  public static SeekableByteChannel open(SeekableByteChannel file) throws IOException {
    return open(file, Settings.defaults());
  }

  /**
   * As {@link #open(Path, Settings)}, for a file in memory or in an object store. The file is all
   * of the channel, whatever its position. Closing the result closes the channel. If this method
   * throws, the channel stays open.
   */
  public static SeekableByteChannel open(SeekableByteChannel file, Settings settings)
      throws IOException {
    return new OriginalChannel(file, settings);
  }

  /**
   * Writes every intact block of a damaged file, with zeros in place of lost ones. A sector that
   * cannot be read, a block whose codec or dictionary is missing or fails, and all that lies past
   * the output limit are reported as losses too.
   *
   * @param damaged the file, which is only read
   * @param out where to write, which is left open; if it can seek, those zeros are holes, and in a
   *     file so is every page of zeros
   * @param settings the registry, the dictionary, the output limit and the notes to use
   * @throws NotBitfoldException if the file holds no intact record at all
   */
  public static Recovery recover(Path damaged, WritableByteChannel out, Settings settings)
      throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(damaged)) {
      return recover(file, out, settings);
    }
  }

  /**
   * As {@link #recover(Path, WritableByteChannel, Settings)}, for all of a channel. That is left
   * open, at any position. A read that fails counts as a bad sector, so a channel over a network
   * should retry by itself.
   */
  public static Recovery recover(
      SeekableByteChannel damaged, WritableByteChannel out, Settings settings) throws IOException {
    if (damaged.equals(out)) {
      throw new IllegalArgumentException("the damaged file and the output are the same channel");
    }
    try {
      Salvager salvager = new Salvager(damaged, out, settings);
      return new Recovery(salvager.run(), salvager.recovered());
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /** Describes a file from its index, without reading its blocks. */
  public static Summary list(Path file) throws IOException {
    return new Summary(FileIndex.contentsOf(file));
  }

  /** Describes all of a channel from its index. It is left open, at any position. */
  public static Summary list(SeekableByteChannel file) throws IOException {
    return new Summary(new FileIndex(file).contents());
  }

  /** Describes what a stream holds by reading it to its end. It is left open. */
  public static Summary list(InputStream packed) throws IOException {
    return new Summary(Contents.scan(packed));
  }
}
