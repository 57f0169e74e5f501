package org.bitfold.internal.records.write;

import java.io.IOException;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.entropy.RangeEncoder;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.Context;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.NumberModel;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.Overflow;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Tag;

/** Writes a list of numbers through a {@link NumberModel}. */
final class ModelWriter {
  /**
   * A list that already takes fewer bytes than this is not modelled: too little is left to save.
   */
  private static final int MIN_SIZE = 32;

  /** Nor is a list that already has more than this many values in each byte. */
  private static final int VALUES_PER_BYTE = 512;

  private final int blockSize;
  private final FrameOutput out;
  private final Peers peers;
  private final LeafWriter leaves;
  private final ContextSearch search;
  private final NumberModel model;

  ModelWriter(int blockSize, int maxContexts, FrameOutput out, Peers peers, LeafWriter leaves) {
    this.blockSize = blockSize;
    this.out = out;
    this.peers = peers;
    this.leaves = leaves;
    search = new ContextSearch(blockSize, maxContexts);
    model = new NumberModel(maxCounterBits(blockSize));
  }

  static long memory(int blockSize) {
    return NumberModel.memory(maxCounterBits(blockSize)) + ContextSearch.memory(blockSize);
  }

  private static int maxCounterBits(int blockSize) {
    return PayloadLimits.counterBits(blockSize, Capacity.cells(blockSize));
  }

  int blockSize() {
    return blockSize;
  }

  boolean mayGain(Longs list, int size) {
    return size >= MIN_SIZE
        && size >= list.count() / VALUES_PER_BYTE
        && out.claims().canModel(list.count());
  }

  void write(Longs list, ValueRange range) throws IOException {

    CodeScale fromLeast = new CodeScale(range.min(), range.step(list), false);
    CodeScale scale = range.firstSight() ? fromLeast : leaves.centred(list, fromLeast);
    int codeBits =
        Math.max(
            PayloadLimits.bits(scale.code(range.min())),
            PayloadLimits.bits(scale.code(range.max())));
    codeBits = range.isBelow(Long.MAX_VALUE / 2) ? codeBits : Long.SIZE;
    List<Context> contexts =
        search.find(list, out.nextNumber(), scale, peers.numbers(list.count(), Peers.MAX_ABREAST));
    int counterBits = PayloadLimits.counterBits(blockSize, list.count());
    NumberModel.Setup setup =
        new NumberModel.Setup(scale, range.firstSight(), codeBits, counterBits, contexts);
    out.begin(Tag.MODELLED, list);
    out.write(scale);
    out.writeByte(setup.firstSight() ? 1 : 0);
    out.writeByte(codeBits);
    out.writeByte(counterBits);
    out.writeByte(contexts.size());
    for (Context context : contexts) {
      write(context.first(), context.firstShift());
      write(context.second(), context.secondShift());
    }
    Sink sink = out.openSized();
    try {
      RangeEncoder coder = new RangeEncoder(sink);
      model.code(coder, setup, list);
      coder.finish();
    } catch (CorruptDataException full) {
      throw Overflow.INSTANCE;
    }
    out.writeSized(sink);
  }

  private void write(Operand operand, int shift) {
    peers.write(operand);
    out.writeByte(shift);
  }
}
