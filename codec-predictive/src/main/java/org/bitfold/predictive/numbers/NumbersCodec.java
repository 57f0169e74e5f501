package org.bitfold.predictive.numbers;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bitfold.codec.BlockScanner;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Option;
import org.bitfold.codec.Options;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;
import org.bitfold.internal.recognise.Content.Numbers;
import org.bitfold.internal.recognise.Recogniser;
import org.bitfold.internal.recognise.Strides;

/** Codes arrays of integers and floats, and records of them, as columns. */
@AutoService(Codec.class)
public final class NumbersCodec implements Codec, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
              "stride",
              0,
              Numbers.MAX_FIELDS,
              0,
              "the record size in bytes, which overrides any header; 0 to detect it"),
          Option.integer(
                  "effort",
                  1,
                  2,
                  1,
                  "1 is fast, with prefix codes; 2 predicts smooth series with the range coder")
              .byLevel(1, 1, 1, 1, 1, 1, 1, 2, 2));

  @Override
  public String name() {
    return "numbers";
  }

  @Override
  public String description() {
    return "Arrays and records of integers and floats, coded by column";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Optional<BlockScanner> scanner(Options options) {
    return options.integer("stride") > 0 ? Optional.empty() : Optional.of(new Recogniser());
  }

  @Override
  public Encoder encoder(Options options) {
    return new NumbersEncoder(options.integer("stride"), options.integer("effort") == 2);
  }

  @Override
  public Decoder decoder() {
    return new NumbersDecoder(
        (offset, stride, field, partner) -> {}, (step, depth, count, start, end) -> {});
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    Source bytes = Source.of(example.bytes());
    return NumbersExplanation.of(bytes.withHint(new Recogniser().scan(bytes)), encoder(options));
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    int stride = Math.min(blockSize, Math.max(Strides.MAX_STRIDE, options.integer("stride")));
    return Recogniser.memory(blockSize)
        + NumbersEncoder.memory(options.integer("effort") == 2, stride, blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return ColumnReader.memory(Math.min(Column.MAX_COUNT, blockSize));
  }
}
