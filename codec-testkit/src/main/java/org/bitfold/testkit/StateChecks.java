package org.bitfold.testkit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.bitfold.LimitExceededException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Checks that a block's result depends on no other block, coder or thread. */
final class StateChecks {
  static final String SHARING_ADVICE =
      ". Look for state that coders share, in a static field or a field of the codec";

  private static final String RESET_ADVICE = ". Reset all state at the start of each block";
  private static final int THREADS = 4;

  private StateChecks() {}

  static void newEncodersAgree(Supplier<Codec> codecs, byte[] input) {
    byte[] first = new Coders(codecs.get()).encode(input.clone());
    // Shared state often holds only the last block's traces, so another block comes between.
    new Coders(codecs.get()).encode(SeededInputs.text(new Random(8), 50));
    Rule.require(
        Arrays.equals(new Coders(codecs.get()).encode(input.clone()), first),
        "Two new encoders wrote different payloads"
            + SHARING_ADVICE
            + ", and for clocks and random numbers");
  }

  static void codersCanBeReused(Codec codec, byte[] input) {
    Coders reused = new Coders(codec);
    for (byte[] earlier : List.of(SeededInputs.mixed(new Random(4), 40_000), input, new byte[5])) {
      try {
        reused.roundTrip(earlier);
      } catch (AssertionError e) {
        new Coders(codec).roundTrip(earlier);
        throw new AssertionError(
            "A used coder fails on a block of "
                + earlier.length
                + " bytes that a new one handles ("
                + e.getMessage()
                + ")"
                + RESET_ADVICE,
            e);
      }
      expectLikeNew(codec, reused, input);
    }
  }

  static void codersCanBeReusedAfterAFailure(Codec codec, byte[] input) throws IOException {
    Coders reused = new Coders(codec);
    byte[] other = SeededInputs.mixed(new Random(5), 5000);
    byte[] payload = new Coders(codec).encode(other);
    Sink tooSmall = Sink.growing();
    tooSmall.clear(payload.length / 2);
    try {
      reused.encode(Source.of(other), tooSmall);
    } catch (LimitExceededException expected) {
      // The container stops an encoder this way when a block grows too much.
    }
    reused.decodeDamaged(Arrays.copyOf(payload, payload.length / 2), other.length);
    expectLikeNew(codec, reused, input);
  }

  static void codersAreIndependentAcrossThreads(Codec shared) throws InterruptedException {
    byte[] input = SeededInputs.mixed(new Random(6), 60_000);
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Boolean>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      byte[] own = Arrays.copyOfRange(input, input.length * i / (2 * THREADS), input.length);
      tasks.add(
          () -> {
            start.await();
            Coders coders = new Coders(shared);
            for (int round = 0; round < 10; round++) {
              coders.roundTrip(own);
            }
            return true;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Boolean> result : pool.invokeAll(tasks)) {
        result.get();
      }
    } catch (ExecutionException e) {
      // Threads are to blame only if one thread alone succeeds.
      RoundTrip.check(shared, input);
      throw new AssertionError(
          "A round trip fails while other threads run coders of their own" + SHARING_ADVICE,
          e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private static void expectLikeNew(Codec codec, Coders used, byte[] input) {
    byte[] payload = new Coders(codec).encode(input.clone());
    Rule.require(
        Arrays.equals(used.encode(input.clone()), payload),
        "The payload differs from a new encoder's" + RESET_ADVICE);
    try {
      used.expectDecoding(payload, input);
    } catch (AssertionError e) {
      new Coders(codec).expectDecoding(payload, input);
      throw new AssertionError(
          "A used decoder fails where a new one works (" + e.getMessage() + ")" + RESET_ADVICE, e);
    }
  }
}
