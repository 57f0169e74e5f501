package org.bitfold.conformance.twin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.made.NumberArrays;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.twin.numbers.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds decoders to docs/format on payloads that today's encoders would not write. */
class StrangePayloadsTwinTest {
  private static final int ROUNDS = 400;

  @ParameterizedTest
  @ValueSource(
      strings = {"x86", "arm64", "numbers", "burrows-wheeler", "move-to-front", "run-length"})
  void twinAndProductRestoreTheSameFromRandomValidPayloads(String codec) throws IOException {
    Random random = new Random(1);
    Decoder decoder = Product.codec(codec).decoder();
    for (int round = 0; round < ROUNDS; round++) {
      Payload payload = Payload.valid(codec, random);

      assertThat(product(decoder, payload))
          .as("round %d", round)
          .contains(hex(PayloadTwins.decode(codec, payload.bytes, payload.n)));
    }
  }

  /** Not for burrows-wheeler: the page leaves a false transform to the content checksum. */
  @ParameterizedTest
  @ValueSource(strings = {"x86", "arm64", "numbers", "move-to-front", "run-length"})
  void twinAndProductAgreeOnDamagedRandomPayloads(String codec) throws IOException {
    Random random = new Random(2);
    Decoder decoder = Product.codec(codec).decoder();
    int restored = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Payload payload = Payload.valid(codec, random);
      restored += assertAgreement(codec, decoder, payload.damaged(random)) ? 1 : 0;
      restored += assertAgreement(codec, decoder, payload.damaged(random)) ? 1 : 0;
    }

    assertThat(restored).as("both outcomes are common").isBetween(ROUNDS / 5, 9 * ROUNDS / 5);
  }

  @ParameterizedTest
  @CsvSource({
    "burrows-wheeler, 61 61 02, 2, true",
    "burrows-wheeler, 61 61 03, 2, false",
    "burrows-wheeler, 61 61 00, 2, false",
    "burrows-wheeler, 61 61, 2, false",
    "run-length, 61 61 61 61 01 61 61, 7, true",
    "run-length, 61 61 61 61 03, 7, true",
    "run-length, 61 61 61 61 03, 6, false",
    "run-length, 61 61 61 61, 4, false"
  })
  void rowsAndCountsMustBePresentAndWithinTheBlock(String codec, String hex, int n, boolean valid)
      throws IOException {
    Payload payload = new Payload(HexFormat.ofDelimiter(" ").parseHex(hex), n);

    assertThat(assertAgreement(codec, Product.codec(codec).decoder(), payload)).isEqualTo(valid);
  }

  @Test
  void twinAndProductAgreeOnDamagedArrays() throws IOException {
    Random random = new Random(3);
    Decoder decoder = Product.codec("numbers").decoder();
    for (NumberArrays kind : NumberArrays.values()) {
      byte[] content = kind.generate(random, 300);
      Payload payload =
          new Payload(
              Product.encode("numbers", Map.of("effort", "2"), Source.of(content)), content.length);
      assertThat(assertAgreement("numbers", decoder, payload)).isTrue();
      for (int round = 0; round < ROUNDS / 20; round++) {
        assertAgreement("numbers", decoder, payload.damaged(random));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"12, true", "13, false"})
  void twelveStepsMayLieWithinEachOther(int chain, boolean valid) throws IOException {
    Pen out = oneByteFields(1, 1).varint(0);
    for (int i = 1; i < chain; i++) {
      out.varint(Step.BY_CODE.indexOf(Step.MULTIPLES)).number(1).number(3);
    }
    out.varint(Step.BY_CODE.indexOf(Step.CONSTANT)).number(5);

    assertThat(bothRestore(out, 1)).isEqualTo(valid);
  }

  @Test
  void anEmptyColumnIsNoStep() throws IOException {
    Pen out = oneByteFields(1, 1).varint(0);
    out.varint(Step.BY_CODE.indexOf(Step.FIXED_POINT))
        .varint(8)
        .varint(6)
        .varint(7)
        .varint(0)
        .bits(0, 32);
    // Seven binary digits and no zero, so the column of exceptions is empty.
    out.varint(Step.BY_CODE.indexOf(Step.MULTIPLES)).number(64).number(0);
    tree(out, 62);

    assertThat(bothRestore(out, 1)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"64, true", "65, false"})
  void eachFieldMayHaveSixtyFourSteps(int steps, boolean valid) throws IOException {
    Pen out = oneByteFields(1, 2);
    tree(out.varint(0), 64);
    tree(out.varint(0), steps);

    assertThat(bothRestore(out, 2)).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"131072, 1, true", "131073, 1, false", "1, 70000, true"})
  void recordsAreLimitedButFieldsAreNot(int records, int fields, boolean valid) throws IOException {
    Pen out = oneByteFields(records, fields);
    for (int i = 0; i < fields; i++) {
      out.varint(i).varint(Step.BY_CODE.indexOf(Step.CONSTANT)).number(i);
    }

    assertThat(bothRestore(out, records * fields)).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"2, true", "3, false"})
  void aFieldMayPredictTwoValuesForEachRecord(int columns, boolean valid) throws IOException {
    Pen out = oneByteFields(10, 1).varint(0);
    for (int i = 1; i < columns; i++) {
      out.varint(Step.BY_CODE.indexOf(Step.SCALED)).u8(4).bits(0, 64).bits(0, 64);
      constantFrames(out, 4, 10);
    }
    constantFrames(out, 4, 10);
    assertThat(bothRestore(out, 10)).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({"4, 10, true", "4, 9, false", "2, 20, false", "1, 40, false"})
  void aPredictedValueIsOneSampleOfFourBytes(int sampleBytes, int count, boolean valid)
      throws IOException {
    Pen out = oneByteFields(10, 1).varint(0);
    constantFrames(out, sampleBytes, count);
    assertThat(bothRestore(out, 10)).isEqualTo(valid);
  }

  private static void constantFrames(Pen out, int sampleBytes, int count) {
    out.varint(Step.BY_CODE.indexOf(Step.PREDICTED))
        .u8((sampleBytes - 1) << 3)
        .varint(0)
        .varint(count)
        .varint(0);
    // The method, the plane's base and step, and no subtraction.
    out.varint(0).varint(6).varint(0).u8(0);
  }

  private static Pen oneByteFields(int records, int fields) {
    return new Pen().varint(0).varint(records).varint(fields).bytes(new byte[fields]);
  }

  private static void tree(Pen out, int steps) {
    if (steps == 1) {
      out.varint(Step.BY_CODE.indexOf(Step.CONSTANT)).number(1);
    } else if (steps == 2) {
      tree(out.varint(Step.BY_CODE.indexOf(Step.MULTIPLES)).number(1).number(3), 1);
    } else {
      long one = Double.doubleToLongBits(1);
      out.varint(Step.BY_CODE.indexOf(Step.SCALED)).u8(4).bits(one, 64).bits(one, 64);
      tree(out, steps / 2);
      tree(out, (steps - 1) / 2);
    }
  }

  private static boolean bothRestore(Pen numbers, int n) throws IOException {
    Payload payload = new Payload(numbers.toByteArray(), n);
    return assertAgreement("numbers", Product.codec("numbers").decoder(), payload);
  }

  /** Returns whether the product restored it. Over padding and spare bytes it may go either way. */
  private static boolean assertAgreement(String codec, Decoder decoder, Payload payload)
      throws IOException {
    Optional<String> restored = product(decoder, payload);
    Cursor in = restored.isPresent() ? Cursor.lenient(payload.bytes) : new Cursor(payload.bytes);
    assertThat(restored)
        .as(() -> payload.n + " bytes from " + hex(payload.bytes))
        .isEqualTo(twin(codec, in, payload.n));
    return restored.isPresent();
  }

  private static Optional<String> twin(String codec, Cursor in, int n) {
    try {
      return Optional.of(hex(PayloadTwins.decode(codec, in, n)));
    } catch (InvalidDataException refused) {
      return Optional.empty();
    }
  }

  private static Optional<String> product(Decoder decoder, Payload payload) throws IOException {
    byte[] block = new byte[payload.n];
    Sink sink = Sink.into(block, 0, block.length);
    try {
      decoder.decode(Source.of(payload.bytes), sink);
    } catch (CorruptDataException refused) {
      return Optional.empty();
    }
    assertThat(sink.remaining()).as("bytes left unwritten").isZero();
    return Optional.of(hex(block));
  }

  private static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }
}
