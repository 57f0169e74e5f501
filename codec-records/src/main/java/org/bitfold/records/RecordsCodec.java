package org.bitfold.records;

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
import org.bitfold.internal.records.read.RecordsDecoder;
import org.bitfold.internal.records.write.RecordsEncoder;
import org.bitfold.internal.records.write.Search;

/**
 * Codes tables, logs and JSON by column, since a value resembles the one above it far more than the
 * one beside it.
 *
 * <p>The lines {@code id=7 ok}, {@code id=8 ok} and {@code id=9 ok} become one template, {@code
 * id=_ ok}, and one column of numbers that start at 7 and rise by 1.
 */
@AutoService(Codec.class)
public final class RecordsCodec implements Codec, Explainable {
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

  @Override
  public String name() {
    return "records";
  }

  @Override
  public String description() {
    return "Tables, SQL rows, JSON and logs, coded by column";
  }

  @Override
  public List<Option> options() {
    return OPTIONS;
  }

  @Override
  public Encoder encoder(Options options) {
    return new RecordsEncoder(search(options), isTextPlain(options));
  }

  @Override
  public Decoder decoder() {
    return new RecordsDecoder();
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
    return RecordsExplanation.of(example.bytes(), search(options), isTextPlain(options));
  }

  private static boolean isTextPlain(Options options) {
    return options.choice("text").equals("plain");
  }

  private static Search search(Options options) {
    return Search.ofEffort(options.integer("effort"));
  }
}
