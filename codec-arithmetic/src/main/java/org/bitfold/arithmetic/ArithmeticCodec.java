package org.bitfold.arithmetic;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.entropy.RangeEncoder;

/** Arithmetic coding: a {@link ContextModel} on the range coder, with no table in the file. */
@AutoService(Codec.class)
public final class ArithmeticCodec implements Codec, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
              "order", 0, ContextModel.MAX_ORDER, 2, "how many earlier bytes predict the next"));

  @Override
  public String name() {
    return "arithmetic";
  }

  @Override
  public String description() {
    return "Arithmetic coding with an adaptive context model";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Encoder encoder(Options options) {
    int order = options.integer("order");
    ContextModel model = new ContextModel();
    return (block, payload) -> {
      payload.writeByte(order);
      model.reset(order, block.remaining());
      RangeEncoder coder = new RangeEncoder(payload);
      while (block.hasRemaining()) {
        model.code(coder, block.readByte());
      }
      coder.finish();
    };
  }

  @Override
  public Decoder decoder() {
    ContextModel model = new ContextModel();
    return (payload, block) -> {
      model.reset(payload.readVarint("the order", 0, ContextModel.MAX_ORDER), block.remaining());
      RangeDecoder coder = new RangeDecoder(payload);
      while (block.remaining() > 0) {
        block.writeByte(model.code(coder, 0));
      }
    };
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return 4L * ContextModel.nodeCount(options.integer("order"), blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return 4L * ContextModel.nodeCount(ContextModel.MAX_ORDER, blockSize);
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return IntervalExplanation.of(example.bytes(), options.integer("order"));
  }
}
