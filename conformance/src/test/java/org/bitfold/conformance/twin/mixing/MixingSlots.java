package org.bitfold.conformance.twin.mixing;

import java.util.Arrays;

/** The table of histories in mixing. */
final class MixingSlots {
  /** A check byte and the histories 1 to 15. */
  static final class Slot {
    final MixingHistory[] histories = new MixingHistory[16];
    private int check;

    private Slot() {
      startAgain(0);
    }

    private void startAgain(int newCheck) {
      check = newCheck;
      Arrays.fill(histories, MixingHistory.EMPTY);
    }

    private int use() {
      return histories[1].zeros() + histories[1].ones();
    }
  }

  record Taken(Slot slot, boolean claimed) {}

  private final int width;
  private final Slot[] slots;

  MixingSlots(int n) {
    width = Math.max(12, Math.min(22, MixingMath.bits(n) + 1));
    slots = new Slot[1 << width];
  }

  Taken take(int team, int model, long context, int key) {
    long x = (context + (256L * team + model) * MixingMath.K) * MixingMath.K;
    long y = x ^ (x >>> 32);
    long hash = (y + key) * MixingMath.K;
    int number = (int) (hash >>> (64 - width));
    int check = (int) ((hash >>> 32) % 256);
    Slot first = slot(number);
    Slot second = slot(number ^ 1);
    if (first.check == check) {
      return new Taken(first, false);
    }
    if (second.check == check) {
      return new Taken(second, false);
    }
    Slot claimed = second.use() < first.use() ? second : first;
    claimed.startAgain(check);
    return new Taken(claimed, true);
  }

  private Slot slot(int number) {
    if (slots[number] == null) {
      slots[number] = new Slot();
    }
    return slots[number];
  }
}
