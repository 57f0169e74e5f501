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
 * <p>Make one and keep it: it is safe to share between threads, and reuses its buffers. A
 * compressed message is no {@code .bfz} stream, and does not mark its own end, so give it back
 * whole and alone. A message may have up to 1 GiB, but past about 8 KiB {@link Bitfold#compress}
 * often makes it smaller.
 *
 * <p>Reading throws {@link DictionaryMismatchException} for a wrong or missing dictionary, {@link
 * CorruptDataException} or {@link TruncatedException} for damage, and {@link
 * LimitExceededException} for a message longer than {@link Settings#withMaxOutput} allows.
 */
public final class MessageCoder {
  /**
   * A stated length up to this is cheap to allocate even if it is forged.
   */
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
   * Creates a coder. Of the settings, it uses the dictionary, the level, the output limit and
   * whether to verify. One with a dictionary also reads messages that were written without.
   *
   * @throws IllegalArgumentException if the settings name a codec, since messages have their own
   */
  public static MessageCoder of(Settings settings) {
    if (!Selector.isAuto(settings.codec())) {
      throw new IllegalArgumentException(
          "messages have a codec of their own, so the codec must be auto, not " + settings.codec());
    }
    return new MessageCoder(settings);
  }

  /**
   * Returns the most bytes that a message of this length compresses to, which is 5 more.
   *
   * @throws IllegalArgumentException if the length is negative, or over 1 GiB
   */
  public int maxCompressedLength(int length) {
    Settings.check("a message's length", length, 0, MessageFrame.MAX_LENGTH);
    return length + MessageFrame.MAX_GROWTH;
  }

  /** Compresses a message. The result depends only on it, the dictionary and the level. */
  public byte[] compress(byte[] message) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      return copy(workspace.pack(Source.of(message), verifies));
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /**
   * Compresses the remaining bytes of one buffer into another, and moves both positions. Either may
   * be on the heap or direct. After an error, neither has changed.
   *
   * @return the number of bytes written
   * @throws LimitExceededException if they do not fit; {@link #maxCompressedLength} always does
   * @throws ReadOnlyBufferException if the target is read-only
   */
  public int compress(ByteBuffer message, ByteBuffer target) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      return deliver(workspace.pack(workspace.view(message), verifies), message, target);
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /** Restores a message. For data from others, set an output limit. */
  public byte[] decompress(byte[] compressed) throws IOException {
    try (Workspace workspace = workspaces.borrow()) {
      return copy(workspace.unpack(frames.read(Source.of(compressed), maxOutput)));
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /**
   * Restores the message that is all the remaining bytes of one buffer into another, and moves both
   * positions. Either may be on the heap or direct. After an error, neither has changed.
   *
   * @return the number of bytes written
   * @throws LimitExceededException if they do not fit; see {@link #decompressedLength}
   * @throws ReadOnlyBufferException if the target is read-only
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
   * Returns the length that the remaining bytes of a buffer decompress to, once they have passed
   * their check and the output limit. It leaves the buffer as it is. A length over 128 KiB is
   * proved by decoding, so that a forged one does not make the caller allocate it.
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

  /**
   * Copies the result into the target and consumes the source, or changes neither.
   */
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
