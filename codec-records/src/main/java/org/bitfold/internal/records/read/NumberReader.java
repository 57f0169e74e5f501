package org.bitfold.internal.records.read;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.internal.records.format.DoubleBase;
import org.bitfold.internal.records.format.FloatRounding;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.RowPredictor;
import org.bitfold.internal.records.format.RowPredictor.Fixed;
import org.bitfold.internal.records.format.RowPredictor.Keyed;
import org.bitfold.internal.records.format.RowPredictor.Scaled;
import org.bitfold.internal.records.format.Tag;

/** Reads a list of numbers: first its nested lists, then the step that combines them. */
final class NumberReader extends ListReader {
  private final LeafReader leaves;
  private final NumberSteps steps = new NumberSteps();

  NumberReader(Frame frame) {
    super(frame);
    leaves = new LeafReader(frame);
  }

  static long memory(int blockSize) {
    return LeafReader.memory(blockSize) + NumberSteps.memory(PayloadLimits.cells(blockSize));
  }

  void startBlock(int length, int cells) {
    steps.startBlock(cells);
    leaves.startBlock(length, cells);
  }

  @Override
  void fill(Tag tag, Longs list) throws IOException {
    switch (tag) {
      case CONSTANT -> list.fill(frame.readSigned());
      case PACKED -> leaves.readPacked(list);
      case TOKENS -> leaves.readTokens(list);
      case MODELLED -> leaves.readModelled(list);
      case DIFFERENCE -> steps.addPredictions(readPredictor(list), read(list));
      case MATCH -> merge(readPredictor(list), list);
      case FIRST_SIGHT -> NumberSteps.numberFirstSights(read(list));
      case RECENT -> {
        Longs fresh = frame.takeCounted("the number of fresh values", 1, list.count());
        NumberSteps.copyRecent(read(list), read(fresh));
      }
      case LOOKUP -> {
        Longs entries = frame.takeCounted("the number of entries", 1, list.count());
        NumberSteps.lookUp(read(list), read(entries));
      }
      case REPEATS -> {
        Longs runs = frame.takeCounted("the number of repeats", 0, list.count());
        Longs fresh = frame.takeCounted("the number of fresh values", 1, list.count());
        NumberSteps.copyRepeats(read(runs), readAside(runs), readAside(runs), read(fresh), list);
      }
      case FLOAT -> NumberSteps.round(readRounding(), read(list));
      case DOUBLE ->
          NumberSteps.composeDoubles(
              DoubleBase.of(frame.readByte("the base of doubles", 0, DoubleBase.MAX_CODE)),
              read(list),
              readAside(list),
              readAside(list));
      case MEASURED -> {
        Operand lengths = new Operand(readLengths(frame.take(list.count())), 0, 0);
        merge(new Keyed(0, lengths, lengths), list);
      }
      default ->
          throw new CorruptDataException(
              "a list of numbers has the tag " + tag.code() + ", which is for texts");
    }
  }

  private Longs readLengths(Longs sums) throws IOException {
    sums.fill(0);
    for (int i = frame.readByte("the number of measured lists", 1, PayloadLimits.MAX_MEASURED);
        i > 0;
        i--) {
      TextSteps.addLengths(frame.readKeptTexts(), sums);
    }
    return sums;
  }

  private void merge(RowPredictor predictor, Longs list) throws IOException {
    Longs runs = read(frame.takeCounted("the number of misses", 0, list.count()));
    steps.merge(predictor, runs, readAside(runs), list);
  }

  private RowPredictor readPredictor(Longs list) throws IOException {
    int kind = frame.readByte("a predictor's kind", RowPredictor.FIXED, RowPredictor.KEYED);
    long start = frame.readSigned();
    return switch (kind) {
      case RowPredictor.FIXED -> new Fixed(start);
      case RowPredictor.SCALED ->
          new Scaled(
              start,
              frame.readOperand(list),
              frame.readSigned(),
              frame.readByte("a predictor's shift", 0, Long.SIZE - 1));
      default -> new Keyed(start, frame.readOperand(list), frame.readOperand(list));
    };
  }

  private FloatRounding readRounding() throws CorruptDataException {
    return new FloatRounding(
        frame.readByte("a float's short scale", 0, FloatRounding.MAX_SCALE),
        frame.readByte("a float's printed scale", 0, FloatRounding.MAX_SCALE));
  }
}
