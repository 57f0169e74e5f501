package org.bitfold.internal.spec;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.NewerVersionException;
import org.bitfold.Problem;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Option;
import org.bitfold.internal.format.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The border to a codec's code. Whatever goes wrong behind it becomes an error of one line, which
 * names the codec, the method, the cause and a plugin's jar:
 *
 * <pre>
 * codec 'example.rle' failed in encode(): java.lang.StackOverflowError (from /opt/rle.jar)</pre>
 */
public final class CodecCalls {
  /** A call that returns nothing. */
  public interface Action {
    void run() throws IOException;
  }

  private CodecCalls() {}

  /**
   * Returns the result of a call to a codec, or to something that it made, such as its scanner.
   *
   * @param method what the error calls it, such as {@code "encoder()"}
   * @throws CodecFailureException if the call throws or returns null
   * @throws LimitExceededException if the heap runs out
   */
  public static <T> T call(Codec codec, String method, Callable<@Nullable T> work)
      throws IOException {
    T result;
    try {
      result = work.call();
    } catch (Throwable e) {
      throw thrown(codec, method, e);
    }
    return nonNull(codec, method, result);
  }

  /** Like {@link #call}, for a method without a result. */
  public static void run(Codec codec, String method, Action work) throws IOException {
    try {
      work.run();
    } catch (Throwable e) {
      throw thrown(codec, method, e);
    }
  }

  public static String name(Codec codec) throws IOException {
    return call(codec, "name()", codec::name);
  }

  public static String description(Codec codec) throws IOException {
    return call(codec, "description()", codec::description);
  }

  public static List<Option> options(Codec codec) throws IOException {
    List<Option> options = call(codec, "options()", codec::options);
    // The copy refuses a null among them.
    return call(codec, "options()", () -> List.copyOf(options));
  }

  public static long decoderMemory(Codec codec, int blockSize) throws IOException {
    return call(codec, "decoderMemory()", () -> codec.decoderMemory(blockSize));
  }

  /**
   * Runs an encoder. If the heap runs out, the error has the codec's stated need.
   *
   * @throws LimitExceededException for the output, if the payload has outgrown its sink
   */
  static void encode(Codec codec, LongSupplier need, Action work) throws IOException {
    try {
      work.run();
    } catch (LimitExceededException e) {
      throw e.limit() == LimitExceededException.Limit.OUTPUT ? e : named(codec, e);
    } catch (OutOfMemoryError e) {
      throw heap(codec, e, call(codec, "encoderMemory()", need::getAsLong));
    } catch (Throwable e) {
      throw thrown(codec, "encode()", e);
    }
  }

  /** Returns a new decoder, for a block of this length. */
  public static Decoder newDecoder(Codec codec, int length) throws IOException {
    Decoder decoder;
    try {
      decoder = codec.decoder();
    } catch (OutOfMemoryError e) {
      throw heapTooSmallToDecode(codec, length, e);
    } catch (Throwable e) {
      throw thrown(codec, "decoder()", e);
    }
    return nonNull(codec, "decoder()", decoder);
  }

  /** Runs a decoder. It may refuse its payload, and the error then keeps its type. */
  public static void decode(Codec codec, int length, Action work) throws IOException {
    try {
      work.run();
    } catch (CorruptDataException e) {
      throw new CorruptDataException(
          Blame.of(codec).sentence("rejects its payload: " + e.getMessage()));
    } catch (LimitExceededException e) {
      throw named(codec, e);
    } catch (NewerVersionException e) {
      throw named(codec, e);
    } catch (OutOfMemoryError e) {
      throw heapTooSmallToDecode(codec, length, e);
    } catch (Throwable e) {
      throw thrown(codec, "decode()", e);
    }
  }

  /** Returns the error for a full heap, with the codec's stated need for a block of this length. */
  public static LimitExceededException heapTooSmallToDecode(
      Codec codec, int length, OutOfMemoryError cause) throws IOException {
    return heap(codec, cause, decoderMemory(codec, length));
  }

  static <T> T nonNull(Codec codec, String method, @Nullable T result) throws IOException {
    if (result == null) {
      throw Blame.of(codec).failure("returned null from " + method);
    }
    return result;
  }

  /** Returns the error for something that a codec has thrown. */
  static IOException thrown(Codec codec, String method, Throwable cause) {
    return cause instanceof OutOfMemoryError full
        ? named(codec, Limits.heap(full))
        : Blame.of(codec).failure("failed in " + method + ": " + Causes.describe(cause), cause);
  }

  private static LimitExceededException heap(Codec codec, OutOfMemoryError cause, long need) {
    return named(codec, Limits.heap(cause, Blame.of(codec).name(), need));
  }

  private static LimitExceededException named(Codec codec, LimitExceededException limit) {
    Blame blame = Blame.of(codec);
    if (!blame.isPlugin()) {
      return limit;
    }
    Problem problem = Problem.of(limit);
    LimitExceededException named =
        new LimitExceededException(
            limit.limit(),
            new Problem(blame.sentence("met a limit: " + problem.description()), problem.remedy()));
    named.initCause(limit);
    return named;
  }

  private static NewerVersionException named(Codec codec, NewerVersionException newer) {
    Blame blame = Blame.of(codec);
    if (!blame.isPlugin()) {
      return newer;
    }
    return new NewerVersionException(blame.sentence("does not know " + newer.feature()));
  }
}
