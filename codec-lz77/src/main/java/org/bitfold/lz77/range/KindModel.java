package org.bitfold.lz77.range;

import java.io.IOException;
import org.bitfold.internal.entropy.BitCoder;

/**
 * Codes a token's kind as yes-or-no questions. Is it a match? Is its offset a recent one? Is that
 * older than the latest, older than the second, older than the third?
 *
 * <p>The first two take the mean of two probabilities. One is chosen by the history and the phase,
 * and one by the byte before: in text, a match is likely to start after a space.
 */
final class KindModel {
  private static final int IS_MATCH = 0;
  private static final int IS_RECENT = 1;
  private static final int QUESTIONS = 2;
  private static final int BY_PHASE = QUESTIONS * RangeToken.HISTORIES * RangeToken.PHASES;
  private static final int BY_BYTE = QUESTIONS * 256 * RangeToken.KINDS;
  private static final int RANKS = RangeToken.HISTORIES * RangeToken.RECENT;
  static final int MEMORY = Character.BYTES * (BY_PHASE + BY_BYTE + RANKS);

  private final Counters byPhase = new Counters(BY_PHASE);
  private final Counters byByte = new Counters(BY_BYTE);
  private final Counters ranks = new Counters(RANKS);

  void reset() {
    byPhase.reset();
    byByte.reset();
    ranks.reset();
  }

  /**
   * Writes or reads a token's source, and returns it. Any new offset gives {@link
   * RangeToken#RECENT}.
   */
  int code(BitCoder coder, int source, int history, int phase, int previous) throws IOException {
    int inPhase = inPhase(history, phase);
    int inByte = inByte(history, previous);
    if (!ask(coder, source != RangeToken.LITERAL, inPhase + IS_MATCH, inByte + IS_MATCH)) {
      return RangeToken.LITERAL;
    }
    if (!ask(coder, source < RangeToken.RECENT, inPhase + IS_RECENT, inByte + IS_RECENT)) {
      return RangeToken.RECENT;
    }
    int rank = 0;
    for (int older = 1; older == 1 && rank < RangeToken.RECENT - 1; rank += older) {
      int context = RangeToken.RECENT * history + rank;
      older = coder.code(source > rank ? 1 : 0, ranks.get(context));
      ranks.learn(context, older);
    }
    return rank;
  }

  int price(int source, int history, int phase, int previous) {
    int inPhase = inPhase(history, phase);
    int inByte = inByte(history, previous);
    if (source == RangeToken.LITERAL) {
      return Price.ofBit(0, mean(inPhase + IS_MATCH, inByte + IS_MATCH));
    }
    boolean recent = source < RangeToken.RECENT;
    int price =
        Price.ofBit(1, mean(inPhase + IS_MATCH, inByte + IS_MATCH))
            + Price.ofBit(recent ? 1 : 0, mean(inPhase + IS_RECENT, inByte + IS_RECENT));
    for (int rank = 0; recent && rank <= Math.min(source, RangeToken.RECENT - 2); rank++) {
      price += Price.ofBit(source > rank ? 1 : 0, ranks.get(RangeToken.RECENT * history + rank));
    }
    return price;
  }

  private boolean ask(BitCoder coder, boolean answer, int inPhase, int inByte) throws IOException {
    int bit = coder.code(answer ? 1 : 0, mean(inPhase, inByte));
    byPhase.learn(inPhase, bit);
    byByte.learn(inByte, bit);
    return bit == 1;
  }

  private int mean(int inPhase, int inByte) {
    return (byPhase.get(inPhase) + byByte.get(inByte)) >> 1;
  }

  private static int inPhase(int history, int phase) {
    return QUESTIONS * (RangeToken.PHASES * history + phase);
  }

  private static int inByte(int history, int previous) {
    return QUESTIONS * (RangeToken.KINDS * previous + RangeToken.lastKind(history));
  }
}
