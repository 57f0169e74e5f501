package org.bitfold.lz77;

import com.google.auto.service.AutoService;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;

/**
 * LZ77: replaces bytes that occurred before by a length and a distance back.
 *
 * <p>{@code abcabcabcd} is the literals {@code abc}, a match of length 6 at offset 3, and the
 * literal {@code d}. The effort picks a {@link Parser}; all of them write one format.
 */
@AutoService(Codec.class)
public final class Lz77Codec implements Codec {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
                  "effort",
                  1,
                  7,
                  3,
                  "1-3 probe hash tables, 4-5 search chains lazily, 6-7 parse by cost")
              .byLevel(1, 2, 3, 4, 5, 6, 7, 7, 7),
          Option.choice(
              "match",
              List.of("first", "longer"),
              "at effort 3, take the first match found, or compare it with a rival"));

  @Override
  public String name() {
    return "lz77";
  }

  @Override
  public String description() {
    return "Matches across the whole block, then Huffman codes";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Encoder encoder(Options options) {
    return new Lz77Encoder(() -> parser(options));
  }

  @Override
  public Decoder decoder() {
    return new Lz77Decoder();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return parser(options).memory(blockSize) + Lz77Encoder.memory(blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return Lz77Decoder.memory(blockSize);
  }

  private static Parser parser(Options options) {
    return switch (options.integer("effort")) {
      case 1 -> new SingleProbeParser(6, 14, 2);
      case 2 -> new SingleProbeParser(6, 17, 0);
      case 3 -> new DoubleProbeParser(options.choice("match").equals("longer"));
      case 4 -> new LazyParser(4);
      case 5 -> new LazyParser(16);
      case 6 -> new CostParser(4, 6, 10);
      default -> new CostParser(3, 4, 5, 6, 8, 11, 16, 28);
    };
  }
}
