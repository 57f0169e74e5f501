package org.bitfold.internal.records.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.Context;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.TokenCode;
import org.bitfold.internal.records.write.Peers.Peer;

/**
 * Picks the contexts for a modelled list. Each candidate is scored by how well it predicts the
 * tokens of a stretch of the list while it learns. The best are then tried in pairs.
 */
final class ContextSearch {
  /** Contexts are scored on at most this many rows, from the middle of the list. */
  private static final int MAX_ROWS = 1 << 13;

  /** The tables of counts have this many slots for each row, rounded down to a power of two. */
  private static final int SLOTS_PER_ROW = 8;

  private static final TokenCode CODE = new TokenCode(6, 1);

  /** A context counts as much as the list's overall odds once it has been seen this often. */
  private static final int PRIOR = 4;

  /** The weight of the overall odds grows by one each time a context is seen this many times. */
  private static final int SEEN_PER_PRIOR = 8;

  /** A wide number is also tried without its low bits, with this many left. */
  private static final int[] COARSE_BITS = {4, 7};

  /** Dropping fewer low bits than this is not tried. */
  private static final int MIN_SHIFT = 2;

  // The width of an operand is estimated from the differences between WIDTH_PROBES pairs of rows.
  // Probe i is paired with probe i * PARTNER_STRIDE + PARTNER_OFFSET, modulo their number.
  private static final int WIDTH_PROBES = 64;
  private static final int PARTNER_STRIDE = 29;
  private static final int PARTNER_OFFSET = 7;

  // Each of the LEADERS best contexts is paired with those after it, down to rank PAIRED.
  private static final int LEADERS = 2;
  private static final int PAIRED = 5;

  /** The low bits of a context's hash that are dropped before it is hashed with a token. */
  private static final int REHASH_SHIFT = 20;

  /** A context must save this many bits to pay for its description. */
  private static final int MIN_GAIN = 64;

  private record Scored(Context context, long gain) {}

  private final int maxContexts;
  private final byte[] tokens;
  private final int[] overall = new int[TokenCode.TOKENS];
  private final char[] contextCounts;
  private final char[] pairCounts;
  private int first;
  private int rows;

  ContextSearch(int blockSize, int maxContexts) {
    this.maxContexts = maxContexts;
    tokens = new byte[maxRows(blockSize)];
    contextCounts = new char[slots(tokens.length)];
    pairCounts = new char[slots(tokens.length)];
  }

  static long memory(int blockSize) {
    return maxRows(blockSize) + 2L * Character.BYTES * slots(maxRows(blockSize));
  }

  private static int maxRows(int blockSize) {
    return Math.min(MAX_ROWS, Capacity.cells(blockSize));
  }

  private static int slots(int rows) {
    return SLOTS_PER_ROW * Integer.highestOneBit(rows);
  }

  /** {@code number} is the list's own number in its frame. */
  List<Context> find(Longs list, int number, CodeScale scale, List<Peer> peers) {
    rows = Math.min(tokens.length, list.count());
    first = (list.count() - rows) / 2;
    Arrays.fill(overall, 0);
    for (int i = 0; i < rows; i++) {
      tokens[i] = (byte) CODE.token(scale.code(list.get(first + i)));
      overall[tokens[i] & 0xFF]++;
    }

    List<Scored> singles = new ArrayList<>();
    score(new Operand(list, number, 1), singles);
    score(new Operand(list, number, 2), singles);
    for (Peer peer : peers) {
      score(peer.operand(0), singles);
    }
    List<Scored> pairs = new ArrayList<>();
    for (int i = 0; i < Math.min(LEADERS, singles.size()); i++) {
      for (int j = i + 1; j < Math.min(PAIRED + 1, singles.size()); j++) {
        Context one = singles.get(i).context;
        Context other = singles.get(j).context;
        insert(
            scored(new Context(one.first(), one.firstShift(), other.first(), other.firstShift())),
            pairs);
      }
    }
    return choose(singles, pairs);
  }

  /** Takes the best single contexts and the best pairs by turns. */
  private List<Context> choose(List<Scored> singles, List<Scored> pairs) {
    List<Context> chosen = new ArrayList<>();
    for (int i = 0; i < singles.size(); i++) {
      for (List<Scored> ranked : List.of(singles, pairs)) {
        if (i < ranked.size()
            && chosen.size() < maxContexts
            && ranked.get(i).gain > (long) MIN_GAIN * Log2.ONE) {
          chosen.add(ranked.get(i).context);
        }
      }
    }
    return chosen;
  }

  /** Scores an operand whole and, if it is wide, coarsened. */
  private void score(Operand operand, List<Scored> ranked) {
    insert(scored(new Context(operand, 0, operand, 0)), ranked);
    long lengths = 0;
    int steps = Math.min(rows, WIDTH_PROBES);
    for (int i = 0; i < steps; i++) {
      long value = operand.at(first + i * rows / steps, 0);
      lengths +=
          PayloadLimits.bits(
              Math.abs(
                  value
                      - operand.at(
                          first + (i * PARTNER_STRIDE + PARTNER_OFFSET) % steps * rows / steps,
                          0)));
    }
    for (int left : COARSE_BITS) {
      int shift = (int) (lengths / steps) + 1 - left;
      if (shift >= MIN_SHIFT) {
        insert(scored(new Context(operand, shift, operand, shift)), ranked);
      }
    }
  }

  private static void insert(Scored scored, List<Scored> ranked) {
    int at = ranked.size();
    while (at > 0 && ranked.get(at - 1).gain < scored.gain) {
      at--;
    }
    ranked.add(at, scored);
  }

  /** Sums the log of how much likelier each token is in its context than it is overall. */
  private Scored scored(Context context) {
    int slots = slots(rows);
    int shift = Long.numberOfLeadingZeros(slots - 1);
    Arrays.fill(contextCounts, 0, slots, (char) 0);
    Arrays.fill(pairCounts, 0, slots, (char) 0);
    long gain = 0;
    for (int i = 0; i < rows; i++) {
      int token = tokens[i] & 0xFF;
      long hash = (context.hash(first + i) + 1) * GoldenRatio.FRACTION_64;
      int seen = contextCounts[(int) (hash >>> shift)]++;
      int same =
          pairCounts[
              (int) ((((hash >>> REHASH_SHIFT) + token) * GoldenRatio.FRACTION_64) >>> shift)]++;
      // A mixer soon learns to ignore a poor context, so the overall odds keep a share.
      int prior = PRIOR + seen / SEEN_PER_PRIOR;
      gain +=
          Log2.of(Math.min(same, seen) * rows + prior * overall[token])
              - Log2.of((seen + prior) * overall[token]);
    }
    return new Scored(context, gain);
  }
}
