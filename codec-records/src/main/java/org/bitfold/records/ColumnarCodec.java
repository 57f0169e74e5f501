package org.bitfold.records;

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
import org.bitfold.internal.records.format.Dialect;
import org.bitfold.internal.records.read.RecordsDecoder;
import org.bitfold.internal.records.write.RecordsEncoder;
import org.bitfold.internal.records.write.Search;

/** What {@code columns} and {@code records} share, which is all but their dialect. */
abstract class ColumnarCodec implements Codec, Explainable {
  private static final List<Option> OPTIONS =
      List.of(
          Option.integer(
                  "effort",
                  1,
                  Search.MAX_EFFORT,
                  1,
                  "how hard to search: 1-5 use prefix codes, 6-7 add slower context modelling")
              .byLevel(1, 1, 1, 2, 3, 4, 5, 6, 7),
          Option.choice(
              "text",
              List.of("lz77", "plain"),
              "lz77 compresses the text columns; plain leaves them for the next codec in a chain"));

  private final Dialect dialect;

  ColumnarCodec(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Encoder encoder(Options options) {
    return new RecordsEncoder(dialect, search(options), isTextPlain(options));
  }

  @Override
  public Decoder decoder() {
    return new RecordsDecoder(dialect);
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return RecordsEncoder.memory(search(options), blockSize);
  }

  @Override
  public long decoderMemory(int blockSize) {
    return RecordsDecoder.memory(blockSize);
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return RecordsExplanation.of(example.bytes(), dialect, search(options), isTextPlain(options));
  }

  private static boolean isTextPlain(Options options) {
    return options.choice("text").equals("plain");
  }

  private static Search search(Options options) {
    return Search.ofEffort(options.integer("effort"));
  }
}
