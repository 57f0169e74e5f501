package org.bitfold.predictive.numbers;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.FramesDecoder;
import org.bitfold.predictive.FramesEncoder;
import org.bitfold.predictive.Method;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;

/**
 * Codes a column of 32-bit integers as frames of samples, with the coders of {@code predictive}.
 */
final class PredictedStep {
  /** Fewer values do not repay the predictor's weights and its sixteen codes. */
  static final int MIN_COUNT = 4096;

  private static final int TRIAL_ROWS = 8;
  private static final Method FAST = new Method(null, false);

  private final ScratchBytes samples = new ScratchBytes();
  private final ScratchBytes trialOutput = new ScratchBytes();
  private final FramesEncoder encoder;

  PredictedStep(boolean strong, PrefixEncoder prefix) {
    encoder = new FramesEncoder(new Method(null, strong), prefix, new ScratchBytes());
  }

  static long encoderMemory(boolean strong, int count) {
    return FramesEncoder.memory(FAST, count, count)
        + (strong ? Method.strongMemory(count) : 0)
        + (long) Integer.BYTES * count
        + FramesEncoder.trialOutputSize(count);
  }

  static long decoderMemory(int count) {
    return FramesDecoder.memory(Integer.BYTES * count) + (long) Integer.BYTES * count;
  }

  /** Returns the middle of a column: enough of it to show what prediction gains. */
  static Column trialPart(Column column, Neighbours neighbours) {
    int channels = neighbours.channels();
    int count = Math.max(MIN_COUNT * channels, TRIAL_ROWS * neighbours.rowLag(column.count()));
    count = Math.min(count, column.count());
    return column.after((column.count() - count) / 2 / channels * channels).first(count);
  }

  /** Returns the bits that each value takes on the fast path. Only their low 32 bits count. */
  double cost(Column part, Neighbours neighbours) throws IOException {
    int room = FramesEncoder.trialOutputSize(part.count());
    Sink output = Sink.into(trialOutput.atLeast(room), 0, room);
    return 8.0 * encoder.fastSize(frames(part, neighbours), toBytes(part), output) / part.count();
  }

  /** Writes a column whose values fit in 32 bits with a sign, and make whole frames. */
  void write(Column column, Neighbours neighbours, ColumnWriter writer) throws IOException {
    encoder.encode(frames(column, neighbours), toBytes(column), writer.begin(Step.PREDICTED));
  }

  private static Frames frames(Column column, Neighbours neighbours) {
    int width = neighbours.rowLag(column.count()) == 0 ? 0 : neighbours.width();
    Layout layout = new Layout(neighbours.channels(), Integer.BYTES, false, true, width, 0);
    return new Frames(layout, 0, column.count() / neighbours.channels(), 0);
  }

  private Source toBytes(Column column) {
    int length = Integer.BYTES * column.count();
    byte[] bytes = samples.atLeast(length);
    column.store(bytes, 0, Integer.BYTES, new Field(Integer.BYTES, false));
    return Source.of(bytes, 0, length);
  }

  static void read(Source in, Column column, ColumnReader reader) throws IOException {
    int length = Integer.BYTES * column.count();
    Frames frames = Frames.read(in.atStreamOffset(0), length);
    Layout layout = frames.layout();
    if (layout.sampleBytes() != Integer.BYTES
        || layout.rowPadding() > 0
        || frames.length() != length) {
      throw new CorruptDataException(
          "expected "
              + column.count()
              + " samples of 32 bits without padding, found "
              + frames.length()
              + " bytes in "
              + layout);
    }
    byte[] bytes = reader.bytes(length);
    reader.frames().decode(in, Sink.into(bytes, 0, length));
    for (int i = 0; i < column.count(); i++) {
      column.values()[column.from() + i] = Words.getInt(bytes, Integer.BYTES * i);
    }
  }
}
