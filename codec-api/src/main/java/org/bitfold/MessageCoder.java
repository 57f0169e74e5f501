package org.bitfold;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.message.MessageFrame;
import org.bitfold.internal.message.Workspace;
import org.bitfold.internal.message.WorkspacePool;
import org.bitfold.internal.spi.MessageCodec;
import org.bitfold.internal.spi.Selector;

/**
 * Compresses single values, such as queue messages, cache entries and database cells.
 *
 * <pre>{@code
 * MessageCoder coder = MessageCoder.of(Settings.defaults().withDictionary(dictionary));
 * byte[] back = coder.decompress(coder.compress(message));
 * }</pre>
 *
 * <p>A compressed message is not a {@code .bfz} stream, and has no end marker. Pass it to {@code
 * decompress} complete, and with no other bytes after it. A message may have up to 1 GiB, but above
 * about 8 KiB {@link Bitfold#compress} often gives a smaller result.
 *
 * <p>A coder is thread-safe and reuses its buffers, so create one and keep it. It starts no threads
 * and does not need to be closed. An array or buffer that is passed to it must not be changed by
 * another thread during the call.
 */
public final class MessageCoder {
  /** A stated length up to this is cheap to allocate even if it is forged. */
  private static final int MAX_TRUSTED_LENGTH = 128 << 10;

  private final MessageFrame frames;
  private final WorkspacePool workspaces;
  private final long maxOutput;
  private final boolean verifies;

  private MessageCoder(Settings settings) {
    Optional<SharedDictionary> dictionary = settings.dictionary();
    Codec codec = dictionary.map(SharedDictionary::codec).orElseGet(MessageCodec::installed);
    Options options = Options.of(codec, Map.of(), settings.level());
    frames = new MessageFrame(dictionary.map(SharedDictionary::id));
    workspaces = new WorkspacePool(pool -> new Workspace(codec, options, frames, pool));
    maxOutput = settings.maxOutput();
    verifies = settings.verifies(codec.name());
  }

  /**
   * Creates a coder. A coder with a dictionary also reads messages that were written without one.
   *
   * @param settings the dictionary, the level, the output limit, and whether to verify
   * @throws IllegalArgumentException if the spec is not {@code auto} or there are chains to try,
   *     because messages have a codec of their own
   * @throws IllegalStateException if the built-in codecs are not installed
   */
  public static MessageCoder of(Settings settings) {
    if (!Selector.isAuto(settings.codec())) {
      throw new IllegalArgumentException(
          "messages have a codec of their own, so the codec must be auto, not " + settings.codec());
    }
    if (!settings.tries().isEmpty()) {
      throw new IllegalArgumentException(
          "messages have a codec of their own, so no other can be tried");
    }
    return new MessageCoder(settings);
  }

  /**
   * Returns the greatest compressed size of a message of this length, which is {@code length + 5}.
   *
   * @throws IllegalArgumentException if the length is negative, or over 1 GiB
   */
  public int maxCompressedLength(int length) {
    Settings.check("a message's length", length, 0, MessageFrame.MAX_LENGTH);
    return length + MessageFrame.MAX_GROWTH;
  }

  /**
   * Compresses a message. The result depends only on the message, the dictionary and the level.
   *
   * @throws LimitExceededException if the message is longer than 1 GiB, or the heap is too small
   * @throws CodecFailureException if {@linkplain Settings#withVerify verification} is on and fails
   */
  public byte[] compress(byte[] message) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      return copy(workspace.pack(Source.of(message), verifies));
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /**
   * Compresses the remaining bytes of one buffer into another, and advances both positions. Each
   * may be a heap buffer or a direct buffer. If this method throws, neither buffer has changed.
   *
   * @return the number of bytes written
   * @throws LimitExceededException if the result does not fit in the target; {@link
   *     #maxCompressedLength} bytes are always enough
   * @throws BitfoldException as for {@link #compress(byte[])}
   * @throws ReadOnlyBufferException if the target is read-only
   * @throws IllegalArgumentException if both arguments are the same buffer
   */
  public int compress(ByteBuffer message, ByteBuffer target) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      return deliver(workspace.pack(workspace.view(message), verifies), message, target);
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /**
   * Decompresses a message. For untrusted data, set an {@linkplain Settings#withMaxOutput output
   * limit}.
   *
   * @throws DictionaryMismatchException if the message needs a dictionary that this coder does not
   *     have
   * @throws CorruptDataException if the message is damaged or incomplete
   * @throws TruncatedException if the input has fewer than 5 bytes
   * @throws NotBitfoldException if the input is a {@code .bfz} stream
   * @throws NewerVersionException if the message uses a feature of a later release
   * @throws LimitExceededException if the message exceeds the output limit, or the heap is too
   *     small
   */
  public byte[] decompress(byte[] compressed) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      return copy(workspace.unpack(frames.read(Source.of(compressed), maxOutput)));
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /**
   * Decompresses the remaining bytes of one buffer into another, and advances both positions. Each
   * may be a heap buffer or a direct buffer. If this method throws, neither buffer has changed.
   *
   * @return the number of bytes written
   * @throws LimitExceededException if the result does not fit in the target; see {@link
   *     #decompressedLength}
   * @throws BitfoldException as for {@link #decompress(byte[])}
   * @throws ReadOnlyBufferException if the target is read-only
   * @throws IllegalArgumentException if both arguments are the same buffer
   */
  public int decompress(ByteBuffer compressed, ByteBuffer target) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      MessageFrame.Body body = frames.read(workspace.view(compressed), maxOutput);
      requireRoom(body.length(), target);
      return deliver(workspace.unpack(body), compressed, target);
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /**
   * Returns the length that the remaining bytes of a buffer decompress to, and leaves the buffer
   * unchanged. This method verifies the message's checksum and applies the output limit. It
   * confirms a length over 128 KiB by decoding the message, so that a forged length cannot make the
   * caller allocate a large buffer.
   *
   * @throws BitfoldException as for {@link #decompress(byte[])}
   */
  public int decompressedLength(ByteBuffer compressed) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      MessageFrame.Body body = frames.read(workspace.view(compressed), maxOutput);
      return body.length() <= MAX_TRUSTED_LENGTH
          ? body.length()
          : workspace.unpack(body).remaining();
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  private static byte[] copy(Source result) {
    return Arrays.copyOfRange(result.array(), result.position(), result.limit());
  }

  /** Copies the result into the target and consumes the source, or changes neither. */
  @SuppressWarnings("ReferenceEquality") // Buffers with equal content are no mistake.
  private static int deliver(Source result, ByteBuffer source, ByteBuffer target)
      throws LimitExceededException {
    if (source == target) {
      throw new IllegalArgumentException("the source and the target are the same buffer");
    }
    requireRoom(result.remaining(), target);
    target.put(result.array(), result.position(), result.remaining());
    source.position(source.limit());
    return result.remaining();
  }

  private static void requireRoom(int length, ByteBuffer target) throws LimitExceededException {
    if (length > target.remaining()) {
      throw new LimitExceededException(
          LimitExceededException.Limit.OUTPUT,
          "the result has " + length + " bytes, and the target has room for " + target.remaining());
    }
  }
}
