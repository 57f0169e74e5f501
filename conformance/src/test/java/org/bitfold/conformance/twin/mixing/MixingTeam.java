package org.bitfold.conformance.twin.mixing;

import java.util.List;
import org.bitfold.conformance.twin.entropy.RangeTwin;

/** A team of models in mixing, which decodes one byte at a time. */
final class MixingTeam {
  private final int number;
  private final List<MixingModel> models;
  private final RangeTwin bits;
  private final MixingSlots table;
  private final MixingTree tree;
  private final MixingWeights weights;
  private final long[] contexts;
  private final MixingSlots.Slot[] slots;
  private int coded;
  private int rate;
  private int novelty;
  private int place;

  /** Reads the team's tree. */
  MixingTeam(int number, List<MixingModel> models, RangeTwin bits, MixingSlots table) {
    this.number = number;
    this.models = models;
    this.bits = bits;
    this.table = table;
    tree = new MixingTree(bits);
    weights = new MixingWeights(models.size());
    contexts = new long[models.size()];
    slots = new MixingSlots.Slot[models.size()];
  }

  int nextByte(MixingBlock block, MixingMatch match) {
    for (int i = 0; i < contexts.length; i++) {
      contexts[i] = models.get(i).context(block);
    }
    rate = 8 + 786_432 / (32_768 + coded);
    coded++;
    boolean wasLong = match.length() >= 16;
    select(wasLong ? 256 + match.expected() : 0);
    match.search();
    int m = 2 * Math.min(match.misses(), 3);

    int value;
    if (!wasLong) {
      value = walk(match.expected(), 8 * (2 + Math.min(match.length(), 16)) + m);
    } else if (decide(255, 8 * (14 + MixingMath.bits(match.length())) + m + 1) == 1) {
      value = match.expected();
    } else {
      select(0);
      value = walk(match.expected(), 8);
    }
    match.follow(value);
    return value;
  }

  private int walk(int expected, int addedToAnswer) {
    boolean onTheWay = expected != MixingMatch.NO_BYTE;
    int decision = 0;
    while (decision >= 0) {
      if (place > 15) {
        select(decision);
      }
      int answer = tree.answer(decision, expected);
      int bit = decide(decision, onTheWay ? answer + addedToAnswer : 0);
      onTheWay = onTheWay && bit == answer;
      decision = tree.side(decision, bit);
    }
    return ~decision;
  }

  private void select(int key) {
    int claims = 0;
    for (int i = 0; i < slots.length; i++) {
      MixingSlots.Taken taken = table.take(number, models.get(i).number(), contexts[i], key);
      slots[i] = taken.slot();
      claims += taken.claimed() ? 1 : 0;
    }
    novelty = Math.min(7, claims);
    place = 1;
  }

  private int decide(int decision, int expectation) {
    // All are read before any is written, because two models may hold the same slot.
    MixingHistory[] histories = new MixingHistory[slots.length];
    for (int i = 0; i < slots.length; i++) {
      histories[i] = slots[i].histories[place];
    }
    int bit = weights.decide(bits, histories, decision, expectation, novelty, rate);
    for (int i = 0; i < slots.length; i++) {
      slots[i].histories[place] = histories[i].with(bit);
    }
    place = 2 * place + bit;
    return bit;
  }
}
