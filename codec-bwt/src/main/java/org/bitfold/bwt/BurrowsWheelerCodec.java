package org.bitfold.bwt;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/**
 * The {@link BurrowsWheeler} transform alone, for chains such as {@code
 * burrows-wheeler+move-to-front+run-length+huffman}.
 *
 * <p>The payload of {@code banana} is {@code annbaa} and the row number 4.
 */
@AutoService(Codec.class)
public final class BurrowsWheelerCodec implements Codec, Explainable {
  @Override
  public String name() {
    return "burrows-wheeler";
  }

  @Override
  public String description() {
    return "Sorts bytes by what follows them; shrinks nothing alone, so chain it";
  }

  @Override
  public Encoder encoder(Options options) {
    BurrowsWheeler transform = new BurrowsWheeler();
    return (block, payload) -> {
      int length = block.remaining();
      if (length > 0) {
        byte[] column = payload.reserve(length);
        int[] firstRows =
            transform.forward(block.array(), block.position(), length, column, payload.position());
        payload.advance(length);
        BurrowsWheeler.writeFirstRows(firstRows, payload);
      }
    };
  }

  @Override
  public Decoder decoder() {
    BurrowsWheeler transform = new BurrowsWheeler();
    return (payload, block) -> {
      int length = block.remaining();
      if (length > 0) {
        int start = block.position();
        block.write(payload.readSlice(length));
        int[] firstRows = BurrowsWheeler.readFirstRows(payload, length);
        transform.inverse(block.reserve(0), start, length, firstRows);
      }
    };
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return BurrowsWheeler.forwardMemory(blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return BurrowsWheeler.inverseMemory(blockSize);
  }

  @Override
  public List<Section> explain(Example example, Options options) {
    RotationExplanation rotations = new RotationExplanation(example.bytes());
    List<Section> sections = new ArrayList<>(rotations.sorting());
    sections.addAll(rotations.undoing());
    return sections;
  }
}
