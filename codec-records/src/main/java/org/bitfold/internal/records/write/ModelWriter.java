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

  private final Workshop shop;
  private final LeafWriter leaves;
  private final ContextSearch search;
  private final NumberModel model;

  ModelWriter(Workshop shop, LeafWriter leaves) {
    this.shop = shop;
    this.leaves = leaves;
    search = new ContextSearch(shop);
    model = new NumberModel(maxCounterBits(shop.blockSize));
  }

  static long memory(int blockSize) {
    return NumberModel.memory(maxCounterBits(blockSize)) + ContextSearch.memory(blockSize);
  }

  private static int maxCounterBits(int blockSize) {
    return PayloadLimits.counterBits(blockSize, Workshop.cells(blockSize));
  }

  /** The format allows a frame one modelled value for each of its bytes. */
  boolean mayGain(Longs list, int size) {
    return size >= MIN_SIZE
        && size >= list.count() / VALUES_PER_BYTE
        && shop.out.modelledValues() <= shop.frameLength - list.count();
  }

  void write(Longs list, ValueRange range) throws IOException {
    FrameOutput out = shop.out;
    CodeScale fromLeast = new CodeScale(range.min(), range.step(list), false);
    CodeScale scale = range.firstSight() ? fromLeast : leaves.centred(list, fromLeast);
    int codeBits =
        Math.max(
            PayloadLimits.bits(scale.code(range.min())),
            PayloadLimits.bits(scale.code(range.max())));
    codeBits = range.isBelow(Long.MAX_VALUE / 2) ? codeBits : Long.SIZE;
    List<Context> contexts = search.find(list, scale);
    int counterBits = PayloadLimits.counterBits(shop.blockSize, list.count());
    NumberModel.Setup setup =
        new NumberModel.Setup(scale, range.firstSight(), codeBits, counterBits, contexts);
    out.begin(Tag.MODELLED);
    out.countModelled(list.count());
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
    shop.numberPeers.keep(operand.number());
    shop.out.write(operand);
    shop.out.writeByte(shift);
  }
}
