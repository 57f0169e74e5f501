package example.guess;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Measurable;
import org.bitfold.codec.insight.Meter;
import org.bitfold.codec.insight.Section;
import org.bitfold.entropy.ArithmeticDecoder;
import org.bitfold.entropy.ArithmeticEncoder;
import org.bitfold.entropy.BitModel;
import org.bitfold.entropy.PrefixCoder;

/**
 * Guesses each byte. One adaptive bit says whether the guess was right, and only the bytes that
 * were missed are written, with a prefix code.
 *
 * <p>The payload is the number of misses, the missed bytes, and the bits.
 */
@AutoService(Codec.class)
public final class GuessCodec implements Codec, Explainable, Measurable {
  private static final int MAX_ROWS = 40;

  /** The guesser, and 256 KiB for the prefix coder and the model. */
  private static final int TABLES = Guesser.MEMORY + (256 << 10);

  @Override
  public String name() {
    return "example.guess";
  }

  @Override
  public String description() {
    return "Guesses each byte from the two before, and writes only the misses";
  }

  @Override
  public Encoder encoder(Options options) {
    Guesser guesser = new Guesser();
    PrefixCoder prefix = new PrefixCoder();
    return (block, payload) -> {
      guesser.reset();
      Sink misses = Sink.growing();
      Sink flags = Sink.growing();
      BitModel model = new BitModel(Guesser.CONTEXTS);
      ArithmeticEncoder bits = new ArithmeticEncoder(flags);
      while (block.hasRemaining()) {
        int value = block.readByte();
        boolean right = value == guesser.guess();
        bits.encode(model, guesser.context(), right ? 1 : 0);
        if (!right) {
          misses.writeByte(value);
        }
        guesser.learn(value);
      }
      bits.finish();
      payload.writeVarint(misses.size());
      prefix.encode(misses.written(), payload);
      payload.write(flags.written());
    };
  }

  @Override
  public Decoder decoder() {
    Guesser guesser = new Guesser();
    PrefixCoder prefix = new PrefixCoder();
    return (payload, block) -> {
      guesser.reset();
      Sink decoded = Sink.growing();
      prefix.decode(
          payload, payload.readVarint("the number of misses", 0, block.remaining()), decoded);
      Source misses = decoded.written();
      BitModel model = new BitModel(Guesser.CONTEXTS);
      ArithmeticDecoder bits = new ArithmeticDecoder(payload);
      while (block.remaining() > 0) {
        boolean right = bits.decode(model, guesser.context()) == 1;
        int value = right ? guesser.guess() : misses.readByte();
        block.writeByte(value);
        guesser.learn(value);
      }
    };
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    // The misses take up to a block and the flags far less, but a growing sink has spare room.
    return TABLES + 3L * blockSize;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return TABLES + (long) blockSize;
  }

  @Override
  public List<Section> explain(Example example, Options options) {
    byte[] bytes = example.bytes();
    Guesser guesser = new Guesser();
    List<List<String>> rows = new ArrayList<>();
    for (int at = 0; at < Math.min(bytes.length, MAX_ROWS); at++) {
      int value = bytes[at] & 0xFF;
      String written = value == guesser.guess() ? "1" : "0, and the byte";
      rows.add(List.of(example.label(guesser.guess()), example.label(value), written));
      guesser.learn(value);
    }
    return List.of(
        new Section.Note("The guess is the byte that followed the last two bytes before."),
        new Section.Table("The first guesses", List.of("guess", "byte", "written"), rows));
  }

  @Override
  public Meter meter() {
    return new MissMeter();
  }
}
