package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.predictive.errors.ScratchBytes;

/** Holds the payload and the buffers that steps write with, and keeps a field within its limits. */
final class ColumnWriter {
  /** Writes one column. It must call {@link #begin} exactly once for that column. */
  interface Choice {
    void write() throws IOException;
  }

  private final PrefixEncoder prefix = PrefixEncoder.huffman();
  private final ScratchBytes bytes = new ScratchBytes();
  private final Spares spares = new Spares();
  private final Costs costs;
  private Sink out = Sink.growing();
  private int depth;
  private int steps;
  private int predictedLeft;

  ColumnWriter(Costs costs) {
    this.costs = costs;
  }

  static long memory(int count) {
    return PrefixEncoder.MEMORY + count + Spares.memory(count);
  }

  /** Returns the column to load a field into. */
  Column startField(int count, Sink payload) {
    out = payload;
    depth = 0;
    steps = 0;
    predictedLeft = Step.MAX_PREDICTED_PER_RECORD * count;
    return spares.field(count);
  }

  /** Lets go of the payload, which belongs to the caller. */
  void finish() {
    out = Sink.growing();
  }

  /** Writes a column as a choice says, unless it is constant or the format's limits are near. */
  void write(Column column, Choice choice) throws IOException {
    if (column.count() == 0) {
      return;
    }
    depth++;
    if (column.isConstant()) {
      Wide.write(column.get(0), begin(Step.CONSTANT));
    } else if (depth == Step.MAX_DEPTH || steps + depth + 2 > Step.MAX_PER_FIELD) {
      // Each enclosing step may have one more column to write, and a split here would add two.
      TokensStep.write(column, costs.median(column), this);
    } else {
      choice.write();
    }
    depth--;
  }

  /** Writes a step's code, and returns where its parameters go. */
  Sink begin(Step step) throws IOException {
    steps++;
    out.writeByte(step.code);
    return out;
  }

  /** Returns whether the format lets the field predict so many more values, and counts them. */
  boolean claimPredicted(int count) {
    boolean allowed = count <= predictedLeft;
    predictedLeft -= allowed ? count : 0;
    return allowed;
  }

  /** Returns the one spare column of the step that is being written. */
  Column spare(int count) {
    return spares.at(depth, count);
  }

  /** Returns scratch bytes for a step with no columns below it. */
  byte[] bytes(int length) {
    return bytes.atLeast(length);
  }

  PrefixEncoder prefix() {
    return prefix;
  }
}
