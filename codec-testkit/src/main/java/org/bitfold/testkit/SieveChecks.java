package org.bitfold.testkit;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitfold.BitfoldException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.codec.insight.Searchable;

/** Checks that a {@link Searchable} codec never rules out a block that holds a needle. */
final class SieveChecks {
  private static final int NEEDLES = 60;
  private static final int MAX_NEEDLE = 24;
  private static final int DAMAGES = 40;

  private final Searchable codec;
  private final byte[] input;
  private final byte[] payload;
  private final Random random = new Random(5);

  SieveChecks(Codec codec, byte[] input) {
    this.codec = (Searchable) codec;
    this.input = input;
    payload = new Coders(codec).encode(input.clone());
  }

  /** Returns whether the sieve ruled the input out for any needle. */
  boolean check() throws IOException {
    boolean ruledOut = false;
    for (int i = 0; i < NEEDLES && input.length > 0; i++) {
      // A third of the needles are changed, and then mostly absent.
      Needle needle = cutNeedle(i % 3 == 0, i % 4 == 0, i % 5 == 0);
      Needle stranger =
          Needle.of(new byte[] {1, '?', 2, (byte) i, 3}, new byte[] {-1, -1, -1, 0, -1});
      ruledOut |= check(Needles.of(i % 2 == 0 ? List.of(needle) : List.of(stranger, needle)), i);
    }
    return ruledOut;
  }

  private boolean check(Needles needles, int round) throws IOException {
    Searchable.Sieve sieve = Calls.result("sieve()", () -> codec.sieve(needles));
    if (round < DAMAGES && payload.length > 0) {
      siftDamaged(sieve);
    }
    Source own = ArrayChecks.amidOtherBytes(payload);
    int start = own.position();
    Optional<Searchable.RuledOut> result =
        Calls.result("The sieve", () -> sieve.sift(own, input.length));
    Rule.require(
        Arrays.equals(own.array(), start, own.limit(), payload, 0, payload.length),
        "The sieve changed its payload");
    if (result.isPresent()) {
      int end = needles.findEnd(input, 0, input.length);
      Rule.require(end < 0, "The sieve ruled out a block in which a needle ends at index " + end);
      checkFacts(result.get());
    }
    return result.isPresent();
  }

  private void checkFacts(Searchable.RuledOut facts) {
    long lineFeeds = IntStream.range(0, input.length).filter(i -> input[i] == '\n').count();
    Rule.require(
        facts.lineFeeds() == lineFeeds,
        "The sieve says " + facts.lineFeeds() + " line feeds, but the block has " + lineFeeds);
    int head = Math.min(facts.start().length, input.length);
    int tail = Math.max(input.length - facts.end().length, 0);
    Rule.require(
        Arrays.equals(facts.start(), Arrays.copyOf(input, head)),
        "The block does not start with " + Rule.show(facts.start()));
    Rule.require(
        Arrays.equals(facts.end(), Arrays.copyOfRange(input, tail, input.length)),
        "The block does not end with " + Rule.show(facts.end()));
  }

  /** Any answer and any typed error are acceptable, and the sieve must still work afterwards. */
  private void siftDamaged(Searchable.Sieve sieve) throws IOException {
    byte[] damaged = payload.clone();
    int at = random.nextInt(damaged.length);
    damaged[at] = (byte) random.nextInt(256);
    try {
      sieve.sift(Source.of(damaged, 0, random.nextInt(4) == 0 ? at : damaged.length), input.length);
    } catch (BitfoldException expected) {
      // This is the right way to refuse.
    } catch (RuntimeException | Error e) {
      throw Calls.threw("On a damaged payload, the sieve", e);
    }
  }

  private Needle cutNeedle(boolean changed, boolean ignoresCase, boolean hasWildcard) {
    int length = 1 + random.nextInt(Math.min(MAX_NEEDLE, input.length));
    // Many come from the very start or end.
    int spare = input.length - length;
    int from = random.nextInt(4) == 0 ? spare * random.nextInt(2) : random.nextInt(spare + 1);
    byte[] bytes = Arrays.copyOfRange(input, from, from + length);
    byte[] masks = new byte[length];
    if (changed) {
      bytes[random.nextInt(length)] += (byte) (1 + random.nextInt(9));
    }
    for (int i = 0; i < length; i++) {
      boolean isLetter = bytes[i] > 0 && Character.isLetter(bytes[i]);
      bytes[i] ^= (byte) (ignoresCase && isLetter ? 'a' - 'A' : 0);
      masks[i] = (byte) (bytes[i] == '\n' || (hasWildcard && i == length / 2) ? 0 : -1);
    }
    return ignoresCase ? Needle.of(bytes, masks).ignoringCase() : Needle.of(bytes, masks);
  }
}
