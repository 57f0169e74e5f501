package org.bitfold.bwt;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.entropy.RangeEncoder;

/**
 * Block sorting: the {@link BurrowsWheeler} transform, and a {@link RunModel} on the range coder.
 */
@AutoService(Codec.class)
public final class BwtCodec implements Codec, Explainable {
  @Override
  public String name() {
    return "bwt";
  }

  @Override
  public String description() {
    return "Block sorting, then a context model on the range coder";
  }

  @Override
  public Encoder encoder(Options options) {
    return new BwtEncoder();
  }

  @Override
  public Decoder decoder() {
    return new BwtDecoder();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    long column = blockSize;
    return BurrowsWheeler.forwardMemory(blockSize) + column + RunModel.MEMORY;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return BurrowsWheeler.inverseMemory(blockSize) + RunModel.MEMORY;
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return RunExplanation.of(example.bytes(), encoder(options));
  }

  private static final class BwtEncoder implements Encoder {
    private final BurrowsWheeler transform = new BurrowsWheeler();
    private final RunModel model = new RunModel();
    private byte[] column = {};

    @Override
    public void encode(Source block, Sink payload) throws IOException {
      int length = block.remaining();
      if (length == 0) {
        return;
      }
      if (column.length < length) {
        // Lets go of the old array first, so that the heap need not hold both.
        column = new byte[0];
        column = new byte[length];
      }
      int[] firstRows = transform.forward(block.array(), block.position(), length, column, 0);
      BurrowsWheeler.writeFirstRows(firstRows, payload);
      RangeEncoder coder = new RangeEncoder(payload);
      model.reset();
      for (int start = 0, end = 0; start < length; start = end) {
        end = Runs.end(column, start, length);
        model.codeByte(coder, column[start] & 0xFF);
        model.codeLength(coder, end - start);
      }
      coder.finish();
    }
  }

  private static final class BwtDecoder implements Decoder {
    private final BurrowsWheeler transform = new BurrowsWheeler();
    private final RunModel model = new RunModel();

    @Override
    public void decode(Source payload, Sink block) throws IOException {
      int length = block.remaining();
      if (length == 0) {
        return;
      }
      int[] firstRows = BurrowsWheeler.readFirstRows(payload, length);
      byte[] bytes = block.reserve(length);
      int end = block.position() + length;
      RangeDecoder coder = new RangeDecoder(payload);
      model.reset();
      for (int at = block.position(); at < end; ) {
        byte value = (byte) model.codeByte(coder, 0);
        int run = model.codeLength(coder, 0);
        if (run > end - at) {
          throw new CorruptDataException(
              "a run has " + run + " bytes, expected at most " + (end - at));
        }
        for (int stop = at + run; at < stop; at++) {
          bytes[at] = value;
        }
      }
      transform.inverse(bytes, block.position(), length, firstRows);
      block.advance(length);
    }
  }
}
