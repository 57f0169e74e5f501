package org.bitfold.mixing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bitfold.CorruptDataException;
import org.bitfold.NewerVersionException;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Section;
import org.bitfold.mixing.model.ModelType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixingTest {
  private static final int MIB = 1 << 20;

  private final MixingCodec codec = new MixingCodec();
  private final Options options = Options.of(codec, Map.of(), 9);
  private final Random random = new Random(1);

  @Test
  void noiseGetsNoModelAndHardlyGrows() throws IOException {
    byte[] noise = noise(MIB);

    assertThat(new Surveyor().survey(Source.of(noise)).teams()).isZero();
    assertThat(sizeOf(noise)).isBetween(MIB, MIB + 8);
  }

  @Test
  void aSecondCopyOfNoiseCostsNextToNothing() throws IOException {
    byte[] twice = noise(80_002);
    System.arraycopy(twice, 0, twice, 40_001, 40_001);

    assertThat(sizeOf(twice)).isLessThan(41_000);
  }

  @Test
  void evenlySpreadBytesThatFollowFromEachOtherAreNoNoise() throws IOException {
    byte[] walk = new byte[40_000];
    for (int i = 1; i < walk.length; i++) {
      walk[i] = (byte) (walk[i - 1] * 5 + 17 * random.nextInt(16));
    }
    // Each byte holds four bits.
    assertThat(sizeOf(walk)).isLessThan(25_000);
  }

  @Test
  void eachSegmentGetsTheModelsOfItsKind() {
    byte[] block = noise(3 * TeamLayout.SEGMENT);
    for (int i = 0; i < TeamLayout.SEGMENT; i++) {
      block[i] = (byte) ('a' + random.nextInt(26));
      block[2 * TeamLayout.SEGMENT + i] = (byte) random.nextInt(8);
    }

    TeamLayout layout = new Surveyor().survey(Source.of(block));

    assertThat(layout.models(layout.teamOf(0))).contains(ModelType.WORD);
    assertThat(layout.teamOf(1)).isEqualTo(TeamLayout.STORED);
    assertThat(layout.models(layout.teamOf(2))).contains(ModelType.COLUMN);
  }

  @Test
  void aColumnThatKeepsItsValuesIsFoundBetweenRandomOnes() throws IOException {
    int row = 37;
    byte[] table = noise(row * 2000);
    for (int at = row; at < table.length; at++) {
      table[at] = at % row % 2 == 0 ? table[at - row] : table[at];
    }
    // 18 of the 37 columns are random.
    assertThat(sizeOf(table)).isBetween(18 * 2000, 20 * 2000);
  }

  @Test
  void aLongRunCostsLessThanAThousandthOfABitAByte() throws IOException {
    assertThat(sizeOf(new byte[MIB])).isLessThan(MIB / 8000);
  }

  @Test
  void memoryIsBoundedAndSmallForASmallBlock() {
    assertThat(codec.encoderMemory(options, Integer.MAX_VALUE)).isLessThan(90 * MIB);
    assertThat(codec.decoderMemory(Integer.MAX_VALUE)).isLessThan(90 * MIB);
    assertThat(codec.decoderMemory(10_000)).isLessThan(2 * MIB);
  }

  @Test
  void anUnknownModelAsksForAnUpgrade() {
    assertThatThrownBy(() -> decode(HexFormat.of().parseHex("01010f000000"), 1))
        .isInstanceOf(NewerVersionException.class)
        .hasMessageContaining("model 15");
  }

  @ParameterizedTest
  @CsvSource({
    "04, the number of teams",
    "0100, the number of models",
    "0111, the number of models",
    "00030000, a segment's team"
  })
  void aPayloadCannotAskForMoreThanTheBounds(String hex, String cause) {
    assertThatThrownBy(() -> decode(HexFormat.of().parseHex(hex), 1))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void strengthsAreLogarithmsOfOdds() {
    for (int strength = -2000; strength <= 2000; strength++) {
      double exact = 65_536 / (1 + Math.pow(255 / 256.0, strength));
      assertThat((double) Logistic.squash(strength)).isBetween(exact - 1.01, exact + 1.01);
    }
    assertThat(Logistic.stretch(65_536 * 2 / 3)).isEqualTo(178);
    assertThat(Logistic.squash(Logistic.MAX_STRENGTH)).isEqualTo(65_535);
  }

  @Test
  void twentyZerosAndAOneAreRememberedAsSevenAndOne() {
    int history = historyOf("0".repeat(20) + "1");
    assertThat(BitHistory.length((byte) history)).isEqualTo(8);
    assertThat(BitHistory.strength(history)).isEqualTo(-Logistic.stretch(65_536 * 36 / 42));
    assertThat(BitHistory.strength(historyOf("111"))).isPositive();
    assertThat(BitHistory.strength(historyOf("01"))).isZero();
  }

  @Test
  void theExplanationShowsBytesGettingCheaperAndEveryInput() throws IOException {
    byte[] text = "abracadabra ".repeat(4).getBytes(US_ASCII);

    List<Section.Table> tables =
        codec.explain(Example.read(new ByteArrayInputStream(text)), options).stream()
            .filter(Section.Table.class::isInstance)
            .map(Section.Table.class::cast)
            .toList();

    List<List<String>> bytes = tables.get(0).rows();
    assertThat(bytes.get(0)).startsWith("0", "a", "0", "8");
    assertThat(Double.parseDouble(bytes.get(0).get(4))).isBetween(7.9, 8.1);
    assertThat(bytes.get(47).get(3)).as("decisions in a long match").isEqualTo("1");
    assertThat(Double.parseDouble(bytes.get(47).get(4))).isLessThan(1);
    assertThat(tables.get(1).rows())
        .extracting(row -> row.get(0))
        .contains("order 2", "word", "longest match");
  }

  private static int historyOf(String bits) {
    return bits.chars().reduce(0, (state, bit) -> BitHistory.after(state, bit - '0') & 0xFF);
  }

  private byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  private int sizeOf(byte[] content) throws IOException {
    Sink payload = Sink.growing();
    codec.encoder(options).encode(Source.of(content), payload);
    assertThat(decode(payload.toByteArray(), content.length)).isEqualTo(content);
    return payload.size();
  }

  private byte[] decode(byte[] payload, int length) throws IOException {
    byte[] content = new byte[length];
    codec.decoder().decode(Source.of(payload), Sink.into(content, 0, length));
    return content;
  }
}
