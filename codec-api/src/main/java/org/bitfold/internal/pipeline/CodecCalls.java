package org.bitfold.internal.pipeline;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.bitfold.CodecFailureException;
import org.bitfold.CorruptDataException;
import org.bitfold.LimitExceededException;
import org.bitfold.NewerVersionException;
import org.bitfold.internal.format.Limits;

/** The border to a codec's code: whatever goes wrong behind it becomes an error that names it. */
final class CodecCalls {
  private CodecCalls() {}

  static <T> T call(String codec, Callable<T> work) throws IOException {
    try {
      return work.call();
    } catch (CorruptDataException | LimitExceededException | NewerVersionException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    } catch (Exception | Error e) {
      throw failure(codec, "failed: " + e, e);
    }
  }

  /** Likewise for coding a block. If the heap runs out, the error has the codec's stated need. */
  static <T> T code(String codec, LongSupplier need, Callable<T> work) throws IOException {
    try {
      return call(codec, work);
    } catch (LimitExceededException e) {
      if (e.getCause() instanceof OutOfMemoryError cause) {
        throw Limits.heap(cause, codec, call(codec, need::getAsLong));
      }
      throw e;
    }
  }

  static CodecFailureException failure(String codec, String problem, Throwable cause) {
    CodecFailureException failure = new CodecFailureException(codec, problem);
    failure.initCause(cause);
    return failure;
  }
}
