package org.bitfold.conformance.twin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.bitfold.BitfoldException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.conformance.twin.entropy.RangeTwin;
import org.bitfold.conformance.twin.mixing.MixingMath;
import org.bitfold.conformance.twin.mixing.MixingModel;
import org.bitfold.conformance.twin.mixing.MixingTwin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds lz77-range and mixing to docs/format. */
class StrongTwinTest {
  private static final String LZ77_RANGE = "lz77-range";
  private static final String MIXING = "mixing";
  private static final int SEGMENT = MixingTwin.SEGMENT;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {LZ77_RANGE, MIXING})
  void twinRestoresShortContentOfEveryKind(String codec) throws IOException {
    for (Content kind : Content.values()) {
      for (int length : new int[] {0, 1, 2, random.nextInt(300), SEGMENT + 1}) {
        assertRestored(codec, kind.generate(random, length));
      }
    }
  }

  @Test
  void lz77RangeTwinRestoresMatchesOfEveryLengthAndOffset() throws IOException {
    byte[] content = Arrays.copyOf(join(prose(8000), rows(8000), noise(4000)), 200_000);
    for (int at = 20_000; at < content.length; ) {
      int offset = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(19)));
      int end = Math.min(content.length, at + 2 + random.nextInt(1 << random.nextInt(11)));
      for (; at < end; at++) {
        content[at] = random.nextInt(200) == 0 ? (byte) random.nextInt() : content[at - offset];
      }
    }

    assertRestored(LZ77_RANGE, content);
  }

  @Test
  void lz77RangeTwinRestoresAnOffsetOfMoreThanSixteenPlainBits() throws IOException {
    byte[] noise = noise(3000);
    byte[] content = join(noise, new byte[1 << 24], noise);

    byte[] payload = Product.encode(LZ77_RANGE, Map.of(), Source.of(content));

    assertThat(payload.length).as("the repeat is a match").isLessThan(4000);
    assertThat(Arrays.mismatch(PayloadTwins.decode(LZ77_RANGE, payload, content.length), content))
        .isEqualTo(-1);
  }

  @Test
  void mixingTwinRestoresAFittedTreeAndTheLongestMatch() throws IOException {
    byte[] phrase = prose(700);
    byte[] content = new byte[33 * SEGMENT];
    for (int i = 0; i < content.length; i++) {
      content[i] = i < 20_000 && random.nextInt(300) == 0 ? (byte) '#' : phrase[i % phrase.length];
    }

    Cursor in = new Cursor(assertRestored(MIXING, content));

    MixingTwin.header(in);
    assertThat(new RangeTwin(in).plain(1)).as("the tree's flag").isOne();
  }

  @Test
  void mixingTwinRestoresTwoTeamsAndStoredSegments() throws IOException {
    byte[] text = prose(2 * SEGMENT);
    byte[] noise = noise(4 * SEGMENT);
    byte[] repeat = Arrays.copyOf(noise, SEGMENT);
    byte[] content =
        join(text, rows(3 * SEGMENT), noise, repeat, withMistakes(text), rows(SEGMENT + 100));

    byte[] payload = assertRestored(MIXING, content);

    assertThat(MixingTwin.header(new Cursor(payload))).hasSize(2);
  }

  @Test
  void aStoredSegmentForgetsTheCandidates() throws IOException {
    // Both ends are alike, so a candidate from before the noise would fit after it.
    byte[] end = noise(20);
    byte[] text = join(end, prose(SEGMENT - 2 * end.length), end);

    assertRestored(MIXING, join(text, noise(4 * SEGMENT - end.length), end, prose(SEGMENT)));
  }

  @Test
  void aPointThatNoSymbolOwnsIsInvalid() throws IOException {
    // No teams, and the highest value. It takes some segments until the points leave a remainder.
    byte[] highest = new byte[9 * SEGMENT];
    Arrays.fill(highest, 1, highest.length, (byte) 0xFF);

    assertThat(bothRestore(MIXING, highest, 100)).isTrue();
    assertThat(bothRestore(MIXING, highest, 8 * SEGMENT)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({LZ77_RANGE + ", 1500", MIXING + ", 150"})
  void twinAndProductAgreeOnDamagedPayloads(String codec, int rounds) throws IOException {
    int restored = 0;
    for (int round = 0; round < rounds; round++) {
      int length = random.nextInt(1, 300);
      byte[] content = random.nextBoolean() ? prose(length) : rows(length);
      byte[] payload = Product.encode(codec, Map.of(), Source.of(content));
      // Damage makes a decoder read more, and it should not always run out.
      byte[] spare = noise(random.nextBoolean() ? 0 : length);
      Payload damaged = new Payload(payload, length).damaged(random);
      restored += bothRestore(codec, join(damaged.bytes, spare), damaged.n) ? 1 : 0;
    }

    assertThat(restored).as("both outcomes are common").isBetween(rounds / 10, 9 * rounds / 10);
  }

  @Test
  void twinAndProductAgreeOnStrangeTeamsAndTrees() throws IOException {
    int rounds = 80;
    int restored = 0;
    for (int round = 0; round < rounds; round++) {
      int teams = random.nextInt(4);
      ByteArrayOutputStream header = new ByteArrayOutputStream();
      header.write(teams);
      Opening opening = new Opening();
      for (int team = 0; team < teams; team++) {
        List<Integer> models = strangeModels();
        header.write(models.size());
        models.forEach(header::write);
        opening.plain(1, 1);
        strangeTree(opening, 0, 256, 32_768, random.nextInt(3));
      }
      int n = random.nextInt(1000);
      if (round % 8 == 0) {
        opening.team(0);
        for (byte each : prose(SEGMENT)) {
          opening.plain(8, Byte.toUnsignedInt(each));
        }
        n += SEGMENT;
      }
      opening.team(random.nextInt(8) == 0 ? 3 : teams - random.nextInt(Math.max(1, teams)));
      byte[] payload = join(header.toByteArray(), opening.finish(random), noise(2000));
      restored += bothRestore(MIXING, payload, n) ? 1 : 0;
    }

    assertThat(restored).as("most are valid").isBetween(rounds / 2, rounds - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "00, true",
    "03010101010101, true",
    "040101010101010101, false",
    "0100, false",
    "011001010101010101010101010101010101, true",
    "01110101010101010101010101010101010101, false",
    "010100, false",
    "01010e, true",
    "01010f, false"
  })
  void teamsAndModelsAreLimited(String header, boolean valid) throws IOException {
    byte[] payload = join(HexFormat.of().parseHex(header), new byte[100]);

    assertThat(bothRestore(MIXING, payload, 10)).isEqualTo(valid);
  }

  /** All the models in any order, or some that may repeat. */
  private List<Integer> strangeModels() {
    List<Integer> models = new ArrayList<>();
    for (int number = 1; number <= MixingModel.LAST_NUMBER; number++) {
      models.add(number);
    }
    Collections.shuffle(models, random);
    if (random.nextInt(3) == 0) {
      return models;
    }
    int choices = random.nextInt(1, models.size());
    return random.ints(random.nextInt(1, 17), 0, choices).mapToObj(models::get).toList();
  }

  /** A lean of 0 or 1 makes the tree as deep as it may be, on one side or the other. */
  private void strangeTree(Opening opening, int low, int high, int room, int lean) {
    if (high - low > 1) {
      int least = Math.max(low + 1, high - room);
      int most = Math.min(high - 1, low + room);
      int threshold = lean == 0 ? least : lean == 1 ? most : random.nextInt(least, most + 1);
      opening.plain(MixingMath.bits(most - least), threshold - least);
      strangeTree(opening, low, threshold, room / 2, lean);
      strangeTree(opening, threshold, high, room / 2, lean);
    }
  }

  private byte[] prose(int length) {
    byte[] text = Content.TEXT.generate(random, length);
    byte[] rare = "Größe @AZ[`az{/09:\n".getBytes(UTF_8);
    for (int at = 0; at + rare.length < length; at += random.nextInt(100, 900)) {
      System.arraycopy(rare, 0, text, at, rare.length);
    }
    return text;
  }

  /** Records with a mark, a counter and a few small values. */
  private byte[] rows(int length) {
    int width = random.nextInt(7, 14);
    byte[] rows = new byte[length];
    for (int i = 0; i < length; i++) {
      int column = i % width;
      int small = column % 3 == 0 ? random.nextInt(4) : column;
      rows[i] = (byte) (column == 0 ? 0xF0 : column == 1 ? i / width : small);
    }
    return rows;
  }

  /** Changes stretches of up to 12 bytes, so that some matches recover and others are given up. */
  private byte[] withMistakes(byte[] text) {
    byte[] copy = text.clone();
    for (int at = 50; at + 12 < copy.length; at += random.nextInt(10, 200)) {
      Arrays.fill(copy, at, at + random.nextInt(1, 13), (byte) random.nextInt('A', 'Z'));
    }
    return copy;
  }

  private byte[] noise(int length) {
    byte[] noise = new byte[length];
    random.nextBytes(noise);
    return noise;
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** Returns the payload. */
  private static byte[] assertRestored(String codec, byte[] content) throws IOException {
    byte[] payload = Product.encode(codec, Map.of(), Source.of(content));
    assertThat(PayloadTwins.decode(codec, payload, content.length)).isEqualTo(content);
    assertThat(product(codec, payload, content.length)).contains(hex(content));
    return payload;
  }

  /** Asserts that both give the same bytes, or that both refuse. */
  private static boolean bothRestore(String codec, byte[] payload, int n) throws IOException {
    Optional<String> restored = product(codec, payload, n);
    assertThat(restored)
        .as(() -> n + " bytes from " + hex(payload))
        .isEqualTo(twin(codec, payload, n));
    return restored.isPresent();
  }

  private static Optional<String> twin(String codec, byte[] payload, int n) {
    try {
      return Optional.of(hex(PayloadTwins.decode(codec, Cursor.lenient(payload), n)));
    } catch (InvalidDataException refused) {
      return Optional.empty();
    }
  }

  private static Optional<String> product(String codec, byte[] payload, int n) throws IOException {
    byte[] block = new byte[n];
    try {
      Product.codec(codec).decoder().decode(Source.of(payload), Sink.into(block, 0, n));
    } catch (BitfoldException refused) {
      return Optional.empty();
    }
    return Optional.of(hex(block));
  }

  private static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  /** Writes the first range-coded bits of mixing, since random ones hardly ever spell a tree. */
  private static final class Opening {
    private BigInteger low = BigInteger.ZERO;
    private long range = 1L << 56;
    private int length = 7;

    void plain(int k, int value) {
      long u = range >> k;
      narrow(u * value, u);
    }

    /** Starts a segment that names its team. */
    void team(int number) {
      narrow(0, (range >> 16) * (65_536 - 64_512));
      plain(2, number);
    }

    /** Any bytes may follow these. */
    byte[] finish(Random random) {
      BigInteger value = low.add(BigInteger.valueOf(random.nextLong(range)));
      // The added top bit keeps leading zeros.
      byte[] bytes = value.setBit(8 * length).toByteArray();
      return Arrays.copyOfRange(bytes, 1, bytes.length);
    }

    private void narrow(long skipped, long kept) {
      low = low.add(BigInteger.valueOf(skipped));
      range = kept;
      if (range < (1L << 32)) {
        range <<= 24;
        low = low.shiftLeft(24);
        length += 3;
      }
    }
  }
}
