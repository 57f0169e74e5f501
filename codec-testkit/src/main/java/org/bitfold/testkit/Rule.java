package org.bitfold.testkit;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Checks one rule on inputs, and reports a breach with the smallest input it can find. */
final class Rule {
  /** Throws if the rule is broken for this input. */
  interface Check {
    void on(byte[] input) throws Exception;
  }

  /** Throws if the rule is broken. */
  interface Step {
    void run() throws Exception;
  }

  private static final int MAX_SHRINK_STEPS = 400;
  private static final int SHOWN_BYTES = 64;

  private final String title;
  private final Duration patience;

  Rule(String title, Duration patience) {
    this.title = title;
    this.patience = patience;
  }

  static void require(boolean holds, String problem) {
    if (!holds) {
      throw new AssertionError(problem);
    }
  }

  void check(List<byte[]> inputs, Check check) throws InterruptedException {
    for (byte[] input : inputs) {
      Throwable failure = attempt(check, input);
      if (failure != null) {
        throw shrink(check, input, failure);
      }
    }
  }

  /** Checks something that has no input, or whose failure is a matter of timing. */
  void checkOnce(Step step) throws InterruptedException {
    checkOnce("", step);
  }

  /** Checks an input that the message gives in words, since a smaller one would not help. */
  void checkOnce(String input, Step step) throws InterruptedException {
    Throwable failure = attempt(step);
    if (failure != null) {
      throw broken(failure, input.isEmpty() ? "" : ". Input: " + input);
    }
  }

  AssertionError broken(String problem) {
    return new AssertionError("Rule broken: " + title + ". " + problem);
  }

  private AssertionError broken(Throwable failure, String input) {
    AssertionError error =
        broken(
            (failure instanceof AssertionError ? failure.getMessage() : failure.toString())
                + input);
    error.initCause(failure);
    return error;
  }

  private AssertionError shrink(Check check, byte[] input, Throwable firstFailure)
      throws InterruptedException {
    byte[] smallest = input;
    Throwable failure = firstFailure;
    int steps = failure instanceof TimeoutException ? 0 : MAX_SHRINK_STEPS;
    for (int cut = (smallest.length + 1) / 2; cut > 0; cut /= 2) {
      for (int at = 0; at + cut <= smallest.length && steps > 0; steps--) {
        byte[] shorter = Arrays.copyOf(smallest, smallest.length - cut);
        System.arraycopy(smallest, at + cut, shorter, at, shorter.length - at);
        Throwable again = attempt(check, shorter);
        if (again == null) {
          at += cut;
        } else {
          smallest = shorter;
          failure = again;
          steps = again instanceof TimeoutException ? 0 : steps;
        }
      }
    }
    return broken(failure, ". Input of " + smallest.length + " bytes: " + show(smallest));
  }

  /** Returns the first bytes in hexadecimal. */
  static String show(byte[] bytes) {
    String hex = HexFormat.of().formatHex(bytes, 0, Math.min(SHOWN_BYTES, bytes.length));
    return "[" + hex + (bytes.length > SHOWN_BYTES ? "..." : "") + "]";
  }

  private @Nullable Throwable attempt(Check check, byte[] input) throws InterruptedException {
    return attempt(() -> check.on(input.clone()));
  }

  /** Runs on a daemon thread, so that a codec which never returns fails the test and no more. */
  private @Nullable Throwable attempt(Step step) throws InterruptedException {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              step.run();
              return true;
            });
    Thread thread = new Thread(task, "codec-contract");
    thread.setDaemon(true);
    thread.start();
    try {
      task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      return null;
    } catch (ExecutionException e) {
      return e.getCause();
    } catch (TimeoutException e) {
      thread.interrupt();
      return new TimeoutException("no result after " + patience.toMillis() + " ms");
    }
  }
}
