package org.bitfold;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.Shares;
import org.bitfold.internal.io.ContainerFormat;
import org.bitfold.internal.io.WholeJob;
import org.bitfold.internal.recovery.Salvager;
import org.bitfold.internal.seek.FileIndex;
import org.bitfold.internal.seek.OriginalChannel;

/**
 * Compresses and decompresses files, streams and arrays, and opens, lists and recovers {@code .bfz}
 * files.
 *
 * <pre>{@code
 * Bitfold.compress(Path.of("data.csv"), Path.of("data.csv.bfz"));
 * byte[] back = Bitfold.decompress(Bitfold.compress(bytes));
 * }</pre>
 *
 * <p>To write or read the data piece by piece, use {@link BitfoldOutputStream} and {@link
 * BitfoldInputStream}. To read a file of any installed format, use {@link
 * FileFormat#readAny(Path)}.
 *
 * <p>Any number of threads may call these methods at once, provided that they do not share a stream
 * or a channel. An input array is never modified, and must not change during the call.
 */
public final class Bitfold {
  private Bitfold() {}

  /** Calls {@link #compress(Path, Path, Settings, CopyOption...)} with the default settings. */
  public static void compress(Path source, Path target, CopyOption... options) throws IOException {
    compress(source, target, Settings.defaults(), options);
  }

  /**
   * Compresses one file into another, atomically. The target appears only when it is complete and
   * on the disk, and a failure before that leaves both paths as they were. The target gets the
   * source's modification time and permissions.
   *
   * @param options {@link java.nio.file.StandardCopyOption#REPLACE_EXISTING}, or none
   * @throws java.nio.file.FileAlreadyExistsException if the target exists and may not be replaced
   * @throws IOException if the target is the source or is no regular file, if the source shrinks or
   *     is overwritten while it is read, or as for {@link #compress(InputStream, OutputStream,
   *     Settings)}
   */
  public static void compress(Path source, Path target, Settings settings, CopyOption... options)
      throws IOException {
    job(settings).compress(source, target, options);
  }

  /** Calls {@link #decompress(Path, Path, Settings, CopyOption...)} with the default settings. */
  public static void decompress(Path source, Path target, CopyOption... options)
      throws IOException {
    decompress(source, target, Settings.defaults(), options);
  }

  /**
   * Decompresses one file into another. It treats the paths as {@link #compress(Path, Path,
   * Settings, CopyOption...)} does, so damaged data leaves no target.
   *
   * @throws BitfoldException as for {@link #decompress(byte[], Settings)}
   */
  public static void decompress(Path source, Path target, Settings settings, CopyOption... options)
      throws IOException {
    job(settings).decompress(source, target, options);
  }

  /** Calls {@link #compress(InputStream, OutputStream, Settings)} with the default settings. */
  public static void compress(InputStream source, OutputStream target) throws IOException {
    compress(source, target, Settings.defaults());
  }

  /**
   * Compresses a source to its end, flushes the target, and leaves both open. After a failure the
   * output has no trailer, so every reader rejects it.
   *
   * @throws IOException if either stream fails, or as for {@link #compress(byte[], Settings)}
   */
  public static void compress(InputStream source, OutputStream target, Settings settings)
      throws IOException {
    job(settings).compress(source, target);
  }

  /** Calls {@link #decompress(InputStream, OutputStream, Settings)} with the default settings. */
  public static void decompress(InputStream source, OutputStream target) throws IOException {
    decompress(source, target, Settings.defaults());
  }

  /**
   * Decompresses a source to its end, flushes the target, and leaves both open. After a failure the
   * target has been given the verified bytes before it.
   *
   * @throws IOException if either stream fails, or as for {@link #decompress(byte[], Settings)}
   */
  public static void decompress(InputStream source, OutputStream target, Settings settings)
      throws IOException {
    job(settings).decompress(source, target);
  }

  private static WholeJob job(Settings settings) {
    return new WholeJob(new ContainerFormat(), settings);
  }

  /**
   * Compresses an array with the default settings, on the calling thread.
   *
   * @throws IllegalArgumentException if the built-in codecs are not installed
   * @throws BitfoldException as for {@link #compress(byte[], Settings)}
   */
  public static byte[] compress(byte[] original) throws IOException {
    return compress(original, Settings.defaults());
  }

  /**
   * Compresses an array with the codecs of a {@linkplain Settings#withCodec spec}, on the calling
   * thread.
   *
   * @throws IllegalArgumentException if the spec is malformed or names a codec that is not
   *     installed
   * @throws BitfoldException as for {@link #compress(byte[], Settings)}
   */
  public static byte[] compress(byte[] original, String spec) throws IOException {
    return compress(original, Settings.defaults().withCodec(spec));
  }

  /**
   * Compresses an array. The result is the same as a {@link BitfoldOutputStream} would write.
   *
   * @throws IllegalArgumentException if the spec is malformed, names a codec that is not installed,
   *     or is not {@code auto} although there is a dictionary
   * @throws CodecFailureException if a codec throws, or its output fails {@linkplain
   *     Settings#withVerify verification}
   * @throws LimitExceededException if the heap is too small
   */
  public static byte[] compress(byte[] original, Settings settings) throws IOException {
    return ArrayCalls.compress(original, settings);
  }

  /**
   * Decompresses an array on the calling thread, with no limit on the output. For untrusted data,
   * use {@link #decompress(byte[], long)}.
   *
   * @throws BitfoldException as for {@link #decompress(byte[], Settings)}
   */
  public static byte[] decompress(byte[] packed) throws IOException {
    return decompress(packed, Settings.defaults());
  }

  /**
   * Decompresses an array on the calling thread, to at most {@code maxBytes} bytes.
   *
   * @throws IllegalArgumentException if {@code maxBytes} is negative
   * @throws LimitExceededException if the result would be longer than {@code maxBytes}
   * @throws BitfoldException as for {@link #decompress(byte[], Settings)}
   */
  public static byte[] decompress(byte[] packed, long maxBytes) throws IOException {
    return decompress(packed, Settings.defaults().withMaxOutput(maxBytes));
  }

  /**
   * Decompresses an array that holds one or more concatenated {@code .bfz} streams.
   *
   * @throws NotBitfoldException if the array is empty or is in another format
   * @throws TruncatedException if the data ends early
   * @throws CorruptDataException if the data is damaged
   * @throws NewerVersionException if the data uses a feature of a later release
   * @throws MissingCodecException if a block needs a codec that the registry lacks
   * @throws DictionaryMismatchException if a block needs a dictionary that the settings lack
   * @throws CodecFailureException if a codec fails on an intact block
   * @throws LimitExceededException if the result would exceed the output limit or the longest array
   *     (2 GiB less 9 bytes), or if the heap is too small
   */
  public static byte[] decompress(byte[] packed, Settings settings) throws IOException {
    return ArrayCalls.decompress(packed, settings);
  }

  /**
   * Opens a file for random access with the default settings. The caller must close the result.
   *
   * @throws IOException as for {@link #open(Path, Settings)}
   */
  public static SeekableByteChannel open(Path file) throws IOException {
    return open(file, Settings.defaults());
  }

  /**
   * Opens a file for random access, and returns the kind of channel that {@link
   * #open(SeekableByteChannel, Settings)} describes. The caller must close the result, which closes
   * the file. If this method throws an exception, it closes the file itself.
   *
   * @throws BitfoldException as for {@link #open(SeekableByteChannel, Settings)}
   * @throws IOException if the file cannot be opened or read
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

  /**
   * Opens a channel for random access with the default settings. Closing the result closes {@code
   * file}. If this method throws, {@code file} stays open.
   *
   * @throws IOException as for {@link #open(SeekableByteChannel, Settings)}
   */
  public static SeekableByteChannel open(SeekableByteChannel file) throws IOException {
    return open(file, Settings.defaults());
  }

  /**
   * Returns a read-only channel of the original bytes of a {@code .bfz} file, such as one in memory
   * or in an object store. The result's position and size count original bytes.
   *
   * <p>This method reads only the index. A later read decodes and verifies the blocks that it
   * needs, on the calling thread, and throws a {@link BitfoldException} if one of them cannot be
   * decoded. Writing and truncating throw {@link java.nio.channels.NonWritableChannelException}.
   *
   * <p>Closing the result closes {@code file}. If this method throws, {@code file} stays open.
   *
   * <p>Several threads may use the result, but they share its position and their reads run one at a
   * time. To read in parallel, open the file once for each thread.
   *
   * @param file the whole compressed file, whatever its position; nothing else may use it while the
   *     result is open
   * @param settings the registry, the dictionary and the output limit to use
   * @throws NotBitfoldException if the file is empty or is in another format
   * @throws TruncatedException if the file ends early
   * @throws CorruptDataException if a stream's header, index or trailer is damaged
   * @throws NewerVersionException if the file uses a feature of a later release
   * @throws LimitExceededException if the original size exceeds the output limit
   * @throws IOException if the channel cannot be read
   */
  public static SeekableByteChannel open(SeekableByteChannel file, Settings settings)
      throws IOException {
    // The limit is on the size, since a caller may read the same bytes any number of times.
    SeekableByteChannel original =
        new OriginalChannel(file, settings.withMaxOutput(Long.MAX_VALUE));
    if (original.size() > settings.maxOutput()) {
      throw Limits.output(settings.maxOutput());
    }
    return original;
  }

  /**
   * Recovers a damaged file, as {@link #recover(SeekableByteChannel, WritableByteChannel,
   * Settings)} describes. This method opens the file for reading only, and closes it again. It
   * leaves {@code out} open.
   *
   * @throws IOException if the file cannot be opened, or as for that method
   */
  public static Recovery recover(Path damaged, WritableByteChannel out, Settings settings)
      throws IOException {
    try (SeekableByteChannel file = Files.newByteChannel(damaged)) {
      return recover(file, out, settings);
    }
  }

  /**
   * Writes every intact block of a damaged file, with zeros in place of lost blocks. The work runs
   * on the calling thread. Both channels are left open, and the position of {@code damaged} is
   * changed.
   *
   * <p>Damage causes no exception, but is reported in the result. So are a block whose codec or
   * dictionary is missing, a block whose codec fails, and everything past the output limit. A read
   * that throws counts as a bad sector, so a channel over a network should retry by itself.
   *
   * @param damaged the whole damaged file, whatever its position; it is only read
   * @param out where to write; if it can seek, lost blocks become holes, and in a file so does
   *     every page of zeros
   * @param settings the registry, the dictionary, the output limit and the callback for notes to
   *     use
   * @throws IllegalArgumentException if both channels are the same
   * @throws NotBitfoldException if the file holds no intact record at all
   * @throws NewerVersionException if the file starts with a record of a later release
   * @throws LimitExceededException if the heap is too small
   * @throws IOException if writing fails, if {@code damaged} is closed, or if a read failed and no
   *     intact record was found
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

  /**
   * Describes a file from its index, without decoding its blocks. This method opens the file and
   * closes it again.
   *
   * @throws IOException if the file cannot be opened, or as for {@link #list(SeekableByteChannel)}
   */
  public static Summary list(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      return list(channel);
    }
  }

  /**
   * Describes the file in a channel from its index, without decoding its blocks. The file is the
   * whole channel, whatever its position. The channel is left open, and its position is changed.
   *
   * @throws NotBitfoldException if the file is empty or is in another format
   * @throws TruncatedException if the file ends early
   * @throws CorruptDataException if a stream's header, index or trailer is damaged
   * @throws NewerVersionException if the file uses a feature of a later release
   * @throws IOException if the channel cannot be read
   */
  public static Summary list(SeekableByteChannel file) throws IOException {
    return new FileIndex(file).summary();
  }

  /**
   * Describes a stream by reading it to its end. This checks the checksums of the compressed bytes,
   * but decodes no block. The stream is left open.
   *
   * @throws NotBitfoldException if the stream is empty or is in another format
   * @throws TruncatedException if the stream ends early
   * @throws CorruptDataException if the stream is damaged
   * @throws NewerVersionException if the stream uses a feature of a later release
   * @throws IOException if the stream cannot be read
   */
  public static Summary list(InputStream packed) throws IOException {
    return Shares.scan(packed);
  }
}
