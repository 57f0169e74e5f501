package org.bitfold.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.codec.insight.Searchable;
import org.bitfold.internal.records.read.PartReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SieveTest {
  private static final Searchable CODEC = new ColumnsCodec();
  private static final int ROUNDS = Integer.getInteger("sieve.rounds", 2);

  @ParameterizedTest
  @EnumSource(value = Export.class, mode = EnumSource.Mode.EXCLUDE, names = "SQLITE")
  void noNeedleIsMissedInAnExport(Export export) throws IOException {
    Random random = new Random(export.name().hashCode());
    int ruledOut = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double odd = round % 3 * 0.004;
      ruledOut += check(export.write(OddTexts.table(random, 1200, odd), random, odd), random);
    }
    assertThat(ruledOut).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void noNeedleIsMissedInATableALogOrJson(int syntax) throws IOException {
    Random random = new Random(syntax);
    int ruledOut = 0;
    for (int round = 0; round < 4 * ROUNDS; round++) {
      ruledOut += check(OddTexts.generate(random, syntax, 1500, round % 3 * 0.004), random);
    }
    assertThat(ruledOut).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "deadlock | templates",
        "user=123456789 | templates",
        "took 5 ms from | templates",
        "user=4242421 | columns",
        "4242421 | columns",
        "10.1.2.999 | columns",
        "T11:00:00 | columns",
        "feedbeef1 | columns",
        "10.1.9.5 trace | columns",
        "user=1000000 | found",
        "T10:16:39 user | found",
        "ms, said alpha | found"
      })
  void aLogIsReadNoFurtherThanItMustBe(String needle, String answer) throws IOException {
    Random random = new Random(1);
    List<String> words = List.of("alpha", "beta", "gamma", "sigma");
    byte[] log =
        RoundTrip.joined(
                5000,
                i ->
                    RoundTrip.format(
                        "2026-01-01T10:%02d:%02d user=%d from 10.1.%d.%d trace %012x took %d ms, said %s\n",
                        i / 300,
                        i / 5 % 60,
                        1_000_000 + (i == 77 ? 0 : random.nextInt(9_000_000)),
                        random.nextInt(9),
                        random.nextInt(256),
                        random.nextLong() >>> 16,
                        random.nextInt(900),
                        words.get(random.nextInt(4))))
            .getBytes(ISO_8859_1);
    Optional<Searchable.RuledOut> result =
        sift(encode(log, 3), log, Needle.of(needle.getBytes(ISO_8859_1)));
    assertThat(result.map(out -> out.readInPart() ? "columns" : "templates").orElse("found"))
        .isEqualTo(answer);
  }

  /**
   * In the model, # is a digit from 1 to 8, % is one or none, and @ is a letter. One row has the
   * odd value instead.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#####.#%% | 98765.9",
        "#####.### | 987654.3",
        "0000##### | 000900001",
        "-#.##e-0# | -7.77e-19",
        "ab123x@@@@@@@ | ab123xzzzzzzz",
        "@@@@@@@#99z | q98765432199z",
        "##.##.#### | 00.00.0000",
        "1##.2##.#.## | 100.200.0.9999",
        "1#%.2#%.#%.#%% | 199.299.9.999",
        "release-v#%-#%.#%%_#%build | release-v99-9.909_9build",
        "f#e#d#c#b#a# | 0000000000a0"
      })
  void noPieceOfARareRowIsMissed(String model, String odd) throws IOException {
    Random random = new Random(1);
    IntFunction<String> value =
        row ->
            RoundTrip.joined(
                model.length(),
                i ->
                    switch (model.charAt(i)) {
                      case '#' -> "" + (1 + random.nextInt(8));
                      case '%' -> random.nextBoolean() ? "" : "" + (1 + random.nextInt(8));
                      case '@' -> "" + (char) ('g' + random.nextInt(20));
                      default -> "" + model.charAt(i);
                    });
    byte[] text =
        RoundTrip.joined(3000, row -> "k;" + (row == 1234 ? odd : value.apply(row)) + ";end\n")
            .getBytes(ISO_8859_1);
    byte[] payload = encode(text, 3);
    assertThat(sift(payload, text, Needle.of("k;?;".getBytes(ISO_8859_1)))).isPresent();
    Needle row = Needle.of(("k;" + odd + ";end").getBytes(ISO_8859_1));
    for (int from = 0; from < row.length(); from++) {
      for (int to = from + 1; to <= row.length(); to++) {
        assertThat(sift(payload, text, row.slice(from, to))).as("%s to %s", from, to).isEmpty();
      }
    }
  }

  @Test
  void noNeedleIsMissedBetweenTwoFrames() throws IOException {
    Random random = new Random(1);
    // Each record has a number of its own, so no frame alone could hold a needle with two of them.
    byte[] text =
        ("["
                + RoundTrip.joined(
                    30_000,
                    row ->
                        RoundTrip.format(
                            "{\"n\":%d,\"a\":[%s0],\"m\":%1$d},",
                            100_000 + row, RoundTrip.joined(20, i -> random.nextInt(9) + ","))))
            .getBytes(ISO_8859_1);
    byte[] payload = encode(text, 3);
    List<PartReader.Unread> frames = new PartReader().findFrames(Source.of(payload), text.length);
    assertThat(frames).hasSizeGreaterThan(1);
    int seam = frames.get(0).length();
    assertThat(sift(payload, text, Needle.of(new byte[] {'?'}))).isPresent();
    for (int before = 1; before < 62; before++) {
      Needle across = Needle.of(Arrays.copyOfRange(text, seam - before, seam + 62 - before));
      assertThat(sift(payload, text, across)).isEmpty();
    }
  }

  @Test
  void aGuideOfALaterVersionIsIgnored() throws IOException {
    byte[] text = OddTexts.generate(new Random(1), 0, 1500, 0);
    byte[] payload = encode(text, 3);
    Needle absent = Needle.of("no such text".getBytes(ISO_8859_1));
    assertThat(sift(payload, text, absent)).isPresent();
    Source frames = Source.of(payload);
    RoundTrip.COLUMNS.decoder().decode(frames, Sink.into(new byte[text.length], 0, text.length));
    payload[frames.position()]++;
    assertThat(sift(payload, text, absent)).isEmpty();
  }

  /** Cuts the text in mid-line, as a block is. Returns for how many needles it was ruled out. */
  private static int check(byte[] whole, Random random) throws IOException {
    int cut = random.nextInt(200);
    byte[] text = Arrays.copyOfRange(whole, cut, whole.length - cut);
    byte[] payload = encode(text, random.nextInt(8) == 0 ? 8 : 3);
    int ruledOut = 0;
    for (int i = 0; i < 150; i++) {
      Needle needle = cutNeedle(text, random);
      if (sift(payload, text, needle).isPresent()) {
        int end = Needles.of(List.of(needle)).findEnd(text, 0, text.length);
        assertThat(end)
            .withFailMessage(
                () ->
                    "missed "
                        + new String(text, end - needle.length(), needle.length(), ISO_8859_1))
            .isNegative();
        ruledOut++;
      }
    }
    return ruledOut;
  }

  /** Some needles come from the text's ends, and some are changed so that they may be absent. */
  private static Needle cutNeedle(byte[] text, Random random) {
    int length = 1 + random.nextInt(random.nextInt(8) == 0 ? 90 : 20);
    int from =
        switch (random.nextInt(12)) {
          case 0 -> random.nextInt(100);
          case 1 -> text.length - length - random.nextInt(100);
          default -> random.nextInt(text.length - length);
        };
    byte[] bytes = Arrays.copyOfRange(text, from, from + length);
    byte[] masks = new byte[length];
    boolean hasWildcards = random.nextInt(4) == 0;
    boolean ignoresCase = random.nextInt(4) == 0;
    if (random.nextInt(4) == 0) {
      bytes[random.nextInt(length)] = (byte) "0123456789.-,aF ".charAt(random.nextInt(16));
    }
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '\n' && i > 0) {
        length = i;
      }
      bytes[i] ^= (byte) (ignoresCase && bytes[i] > 0 && Character.isLetter(bytes[i]) ? 32 : 0);
      masks[i] =
          (byte)
              (bytes[i] == '\n'
                  ? 0
                  : hasWildcards && random.nextInt(5) == 0 ? 0xF0 * random.nextInt(2) : -1);
    }
    Needle needle = Needle.of(bytes, masks).slice(0, length);
    return ignoresCase ? needle.ignoringCase() : needle;
  }

  private static byte[] encode(byte[] text, int level) throws IOException {
    Sink payload = Sink.growing();
    RoundTrip.encoder(RoundTrip.COLUMNS, level).encode(Source.of(text), payload);
    return payload.toByteArray();
  }

  private static Optional<Searchable.RuledOut> sift(byte[] payload, byte[] text, Needle needle)
      throws IOException {
    try {
      return CODEC.sieve(Needles.of(List.of(needle))).sift(Source.of(payload), text.length);
    } catch (CorruptDataException needsMoreRoomOutOfOrder) {
      return Optional.empty();
    }
  }
}
