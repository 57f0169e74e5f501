package org.bitfold.predictive.numbers;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.FramesDecoder;
import org.bitfold.predictive.errors.ScratchBytes;

/** Reads the tree of steps that makes a column. */
final class ColumnReader {
  /** A callback that receives each step once it is read, so a step's children come before it. */
  interface Observer {
    void stepRead(Step step, int depth, int count, int payloadStart, int payloadEnd);
  }

  private final PrefixDecoder prefix = new PrefixDecoder();
  private final FramesDecoder frames = new FramesDecoder(prefix);
  private final ScratchBytes bytes = new ScratchBytes();
  private final Spares spares = new Spares();
  private final Observer observer;
  private int depth;
  private int steps;
  private int predictedLeft;

  ColumnReader(Observer observer) {
    this.observer = observer;
  }

  static long memory(int count) {
    return PrefixEncoder.MEMORY + PredictedStep.decoderMemory(count) + Spares.memory(count);
  }

  /** Returns a field's values, which the next call overwrites. */
  Column readField(Source in, int count) throws IOException {
    depth = 0;
    steps = 0;
    predictedLeft = Step.MAX_PREDICTED_PER_RECORD * count;
    Column column = spares.field(count);
    read(in, column);
    return column;
  }

  void read(Source in, Column column) throws IOException {
    if (column.count() == 0) {
      return;
    }
    if (++depth > Step.MAX_DEPTH || ++steps > Step.MAX_PER_FIELD) {
      throw new CorruptDataException(
          "a field has more than "
              + Step.MAX_PER_FIELD
              + " steps, or more than "
              + Step.MAX_DEPTH
              + " within each other");
    }
    int start = in.position();
    Step step = Step.ALL.get(in.readVarint("a column's step", 0, Step.ALL.size() - 1));
    predictedLeft -= step == Step.PREDICTED ? column.count() : 0;
    if (predictedLeft < 0) {
      throw new CorruptDataException(
          "a field predicts more than "
              + Step.MAX_PREDICTED_PER_RECORD
              + " values for each record");
    }
    switch (step) {
      case CONSTANT -> Arrays.fill(column.values(), column.from(), column.to(), Wide.read(in));
      case TOKENS -> TokensStep.read(in, column, this);
      case MULTIPLES -> MultiplesStep.read(in, column, this);
      case DIFFERENCES -> DifferencesStep.read(in, column, this);
      case SPARSE -> SparseStep.read(in, column, this);
      case PACKED -> PackedStep.read(in, column, this);
      case DICTIONARY -> DictionaryStep.read(in, column, this);
      case SCALED -> ScaledStep.read(in, column, this);
      case FIXED_POINT -> FixedPointStep.read(in, column, this);
      case PREDICTED -> PredictedStep.read(in, column, this);
    }
    observer.stepRead(step, --depth, column.count(), start, in.position());
  }

  /** Returns the one spare column of the step that is being read. */
  Column spare(int count) {
    return spares.at(depth, count);
  }

  /** Returns scratch bytes for a step with no columns below it. */
  byte[] bytes(int length) {
    return bytes.atLeast(length);
  }

  PrefixDecoder prefix() {
    return prefix;
  }

  FramesDecoder frames() {
    return frames;
  }
}
