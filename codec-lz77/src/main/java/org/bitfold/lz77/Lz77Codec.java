package org.bitfold.lz77;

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
import org.bitfold.internal.matching.Effort;
import org.bitfold.internal.matching.Lz77Decoder;
import org.bitfold.internal.matching.Lz77Encoder;

/**
 * LZ77: replaces bytes that occurred before by a length and a distance back.
 *
 * <p>{@code abcabcabcd} is the literals {@code abc}, a match of length 6 at offset 3, and the
 * literal {@code d}. The effort picks a parser; all of them write one format.
 */
@AutoService(Codec.class)
public final class Lz77Codec implements Codec, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
                  "effort",
                  1,
                  8,
                  3,
                  "1-3 probe hash tables, 4-6 weigh rivals lazily, 7-8 parse by cost")
              .byLevel(1, 2, 3, 4, 5, 6, 7, 8, 8),
          Option.choice(
              "match",
              List.of("first", "longer"),
              "at effort 3, take the first match found, or in repetitive data compare it with rivals"));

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
    return new Lz77Encoder(effort(options));
  }

  @Override
  public Decoder decoder() {
    return new Lz77Decoder();
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return Lz77Encoder.memory(blockSize, effort(options));
  }

  @Override
  public long decoderMemory(int blockSize) {
    return Lz77Decoder.memory(blockSize);
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return SequenceExplanation.of(example.bytes(), effort(options));
  }

  private static Effort effort(Options options) {
    return new Effort(options.integer("effort"), options.choice("match").equals("longer"));
  }
}
