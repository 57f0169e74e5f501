package org.bitfold.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.internal.matching.Patchwork.patchwork;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.explain.Figures.Match;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz77EncoderTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void findsARepeatHalfABlockAway(int effort) throws IOException {
    byte[] twice = new byte[4 << 20];
    new Random(effort).nextBytes(twice);
    System.arraycopy(twice, 0, twice, 2_000_003, 2_000_003);
    assertThat(size(twice, effort)).isLessThan(twice.length * 3 / 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void runsAndShortPeriodsCostNextToNothing(int effort) throws IOException {
    for (int period : new int[] {1, 2, 3, 7, 8, 9, 17}) {
      byte[] periodic = new byte[600_000];
      for (int i = 0; i < periodic.length; i++) {
        periodic[i] = (byte) (i % period);
      }
      assertThat(size(periodic, effort)).as("period %d", period).isLessThan(250);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void thePayloadDependsOnNeitherTheArraysOtherBytesNorEarlierBlocks(int effort)
      throws IOException {
    Random random = new Random(effort);
    Encoder used = encoder(effort);
    for (int round = 0; round < 300; round++) {
      byte[] around = patchwork(random, 20 + random.nextInt(round % 10 == 0 ? 20_000 : 200));
      int from = random.nextInt(10);
      int length = around.length - from - random.nextInt(10);
      byte[] alone = Arrays.copyOfRange(around, from, from + length);
      Sink expected = Sink.growing();
      encoder(effort).encode(Source.of(alone), expected);
      Sink payload = Sink.growing();
      used.encode(Source.of(around, from, length), payload);
      byte[] restored = new byte[length];
      new Lz77Decoder().decode(payload.written(), Sink.into(restored, 0, length));

      assertThat(Arrays.mismatch(payload.toByteArray(), expected.toByteArray())).isEqualTo(-1);
      assertThat(Arrays.mismatch(restored, alone)).isEqualTo(-1);
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void aSecondCopyOfCompressibleDataCostsLittleHoweverFarBack(int effort) throws IOException {
    byte[] first = patchwork(new Random(effort), 3_600_001);
    byte[] both = Arrays.copyOf(first, 4 << 20);
    System.arraycopy(first, 0, both, first.length, both.length - first.length);
    assertThat(size(both, effort)).isLessThan(size(first, effort) + 10_000);
  }

  @Test
  void eachEffortFromTheDefaultOnIsSmaller() throws IOException {
    byte[] content = patchwork(new Random(1), 1 << 20);
    for (int effort = 4; effort <= 8; effort++) {
      assertThat(size(content, effort))
          .as("effort %d", effort)
          .isLessThan(size(content, effort - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theListedMatchesAreTrueAndInOrder(int effort) {
    byte[] bytes = patchwork(new Random(effort), 50_000);

    List<Match> matches = Lz77Parse.of(bytes, bytes.length, new Effort(effort, true));

    assertThat(matches).hasSizeGreaterThan(100);
    int end = 0;
    for (Match match : matches) {
      assertThat(match.at()).isGreaterThanOrEqualTo(end);
      end = match.at() + match.length();
      assertThat(Arrays.copyOfRange(bytes, match.at(), end))
          .isEqualTo(
              Arrays.copyOfRange(bytes, match.at() - match.distance(), end - match.distance()));
    }
  }

  @Test
  void aPlainPayloadHoldsTheBytesAsTheyAre() throws IOException {
    byte[] content = patchwork(new Random(1), 600_000);
    Sink payload = Sink.growing();

    Lz77Encoder.encodePlainly(Source.of(content), payload);

    assertThat(payload.size()).isBetween(content.length, content.length + 100);
    expectRestored(payload, content);
  }

  private static Encoder encoder(int effort) {
    return new Lz77Encoder(new Effort(effort, false));
  }

  private static int size(byte[] content, int effort) throws IOException {
    Sink payload = Sink.growing();
    encoder(effort).encode(Source.of(content), payload);
    expectRestored(payload, content);
    return payload.size();
  }

  private static void expectRestored(Sink payload, byte[] content) throws IOException {
    byte[] restored = new byte[content.length];
    new Lz77Decoder().decode(payload.written(), Sink.into(restored, 0, restored.length));
    assertThat(Arrays.mismatch(restored, content)).isEqualTo(-1);
  }
}
