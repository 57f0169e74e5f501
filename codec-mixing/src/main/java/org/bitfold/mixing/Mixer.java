package org.bitfold.mixing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.entropy.BitCoder;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.mixing.model.Model;
import org.bitfold.mixing.model.ModelType;
import org.bitfold.mixing.model.Past;

/**
 * Codes one decision from all that is known of it. Each model's context selects a bit history. The
 * strengths of those, of the match and of a constant are weighed as {@link MixerInput}s, and the
 * sum is refined. Then every part learns the answer.
 */
final class Mixer {
  /** A model holds at most two small tables. */
  private static final int MODEL_MEMORY = 2560;

  static final int MEMORY =
      (TeamLayout.MAX_MODELS + 2) * (MixerInput.MEMORY + MODEL_MEMORY)
          + Refiner.memory(Expectation.STATES);

  /** The constant input, whose weight learns a bias. */
  private static final int BIAS_STRENGTH = 256;

  /** The count of new contexts stops here, so that it fits in three bits of a circumstance. */
  private static final int MAX_NOVELTY = 7;

  /** The rate of learning starts at the sum of these, and falls towards the first. */
  private static final int LAST_RATE = 8;

  private static final int EXTRA_RATE = 24;

  /** After this many bytes, half of the extra rate is left. */
  private static final int RATE_HALF_LIFE = 1 << 15;

  /** A model, and its place in the table. */
  private static final class Reader {
    final Model model;
    final long salt;
    final MixerInput input;
    long context;
    long hash;
    int slot;

    Reader(Model model, long salt, MixerInput input) {
      this.model = model;
      this.salt = salt;
      this.input = input;
    }
  }

  private final Histories histories;
  private final Reader[] readers;
  private final MixerInput match = new MixerInput(0);
  private final MixerInput bias = new MixerInput(0);
  private final Refiner refiner = new Refiner(Expectation.STATES);
  private int bytesSeen;
  private int rate;

  /** How many of the models' contexts are new. */
  private int novelty;

  /** The byte of each slot that serves the next decision. */
  private int place;

  Mixer(List<ModelType> models, int team, Histories histories) {
    this.histories = histories;
    readers = new Reader[models.size()];
    for (int i = 0; i < readers.length; i++) {
      ModelType type = models.get(i);
      // The first weights add up to a little under 2.
      MixerInput input = new MixerInput((2 << MixerInput.WEIGHT_BITS) / (readers.length + 1));
      readers[i] =
          new Reader(type.create(), (256L * team + type.number()) * GoldenRatio.FRACTION_64, input);
    }
  }

  void startByte(Past past) {
    for (Reader reader : readers) {
      long mixed = (reader.model.context(past) + reader.salt) * GoldenRatio.FRACTION_64;
      reader.context = mixed ^ (mixed >>> Integer.SIZE);
    }
    rate = LAST_RATE + EXTRA_RATE * RATE_HALF_LIFE / (RATE_HALF_LIFE + bytesSeen++);
  }

  /**
   * Prefetches each model's slot for the next four decisions. This loop has no branch, so its cache
   * misses overlap. The caller must store the result, or the JIT drops the loads.
   */
  int prepare(int key) {
    int loaded = 0;
    for (Reader reader : readers) {
      reader.hash = (reader.context + key) * GoldenRatio.FRACTION_64;
      loaded += histories.state(histories.home(reader.hash));
    }
    return loaded;
  }

  /** Finds or claims the slots that {@link #prepare} prefetched. */
  void findSlots() {
    int claimed = 0;
    for (Reader reader : readers) {
      reader.slot = histories.find(reader.hash);
      if (reader.slot < 0) {
        reader.slot = histories.claim(reader.hash);
        claimed++;
      }
    }
    novelty = Math.min(MAX_NOVELTY, claimed);
    place = 1;
  }

  boolean slotsAreUsedUp() {
    return place >= Histories.SLOT_SIZE;
  }

  /** Returns the inputs as the last decision left them: the models', the match's, the constant. */
  List<MixerInput> inputs() {
    List<MixerInput> inputs = new ArrayList<>();
    for (Reader reader : readers) {
      inputs.add(reader.input);
    }
    inputs.add(match);
    inputs.add(bias);
    return inputs;
  }

  /** Writes a bit, or reads one in its place, given the {@link Expectation} of the match. */
  int code(BitCoder coder, int bit, int decision, int expectation) throws IOException {
    // bits 7..3                  2..0
    //      grade of the match    novelty
    int circumstance = (MAX_NOVELTY + 1) * Expectation.grade(expectation) + novelty;
    long sum =
        match.weigh(Expectation.strength(expectation), expectation, decision, circumstance)
            + bias.weigh(BIAS_STRENGTH, expectation, decision, circumstance);
    for (Reader reader : readers) {
      int state = histories.state(reader.slot + place);
      sum += reader.input.weigh(BitHistory.strength(state), state, decision, circumstance);
    }
    int strength = Logistic.limit(sum >> MixerInput.WEIGHT_BITS);
    int mixed = Logistic.squash(strength);
    int coded = coder.code(bit, (mixed + refiner.refine(strength, expectation) + 1) >> 1);

    int error = (coded * BitCoder.CERTAIN - mixed) * rate;
    refiner.learn(coded);
    match.learn(error, decision, circumstance);
    bias.learn(error, decision, circumstance);
    for (Reader reader : readers) {
      reader.input.learn(error, decision, circumstance);
      histories.setState(reader.slot + place, BitHistory.after(reader.input.state(), coded));
    }
    place = 2 * place + coded;
    return coded;
  }
}
