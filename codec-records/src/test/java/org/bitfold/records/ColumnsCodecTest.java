package org.bitfold.records;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.codec.Codec;
import org.bitfold.testkit.CodecContract;

class ColumnsCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new ColumnsCodec();
  }

  @Override
  protected List<byte[]> extraInputs() {
    Random random = new Random(1);
    Stream<byte[]> exports =
        Stream.of(Export.SPREADSHEET_XML, Export.FIXED_WIDTH, Export.JSON_IN_JSON, Export.SQLITE)
            .map(export -> export.write(OddTexts.table(random, 40, 0.01), random, 0.01));
    // Only a longer text can afford a guide for searches.
    return Stream.concat(exports, Stream.of(OddTexts.generate(new Random(2), 0, 300, 0.01)))
        .toList();
  }

  @Override
  protected List<String> frozenPayloads() {
    return List.of("AAAAAAAAAAAAAC1aHAMBcGFicmFjYWRhYnJhLCAhIHogMDEyMzQ1Njc4OS4M2T+6BRYMFAEgAQI=");
  }
}
