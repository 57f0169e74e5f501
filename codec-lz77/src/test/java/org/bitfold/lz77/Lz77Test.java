package org.bitfold.lz77;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz77Test {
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
    Codec codec = new Lz77Codec();
    Options options = Options.of(codec, Map.of("effort", Integer.toString(effort)), 3);
    Encoder used = codec.encoder(options);
    for (int round = 0; round < 300; round++) {
      byte[] around = patchwork(random, 20 + random.nextInt(round % 10 == 0 ? 20_000 : 200));
      int from = random.nextInt(10);
      int length = around.length - from - random.nextInt(10);
      byte[] alone = Arrays.copyOfRange(around, from, from + length);
      Sink expected = Sink.growing();
      codec.encoder(options).encode(Source.of(alone), expected);
      Sink payload = Sink.growing();
      used.encode(Source.of(around, from, length), payload);
      byte[] restored = new byte[length];
      codec.decoder().decode(payload.written(), Sink.into(restored, 0, length));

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

  /** Runs of literals and copies of every length, from near and far. */
  private static byte[] patchwork(Random random, int length) {
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; ) {
      int offset = at == 0 || random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(at);
      offset = offset > 0 && random.nextInt(8) == 0 ? 1 + offset % Math.min(at, 20) : offset;
      int end = Math.min(length, at + 1 + random.nextInt(random.nextInt(50) == 0 ? 400 : 20));
      for (; at < end; at++) {
        bytes[at] = offset == 0 ? (byte) ('a' + random.nextInt(26)) : bytes[at - offset];
      }
    }
    return bytes;
  }

  @Test
  void comparingMatchesPaysOnLinesThatStartAlike() throws IOException {
    Random random = new Random(1);
    long[] names = random.longs(200).toArray();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      long name = names[random.nextInt(names.length)];
      source.append("#define ").append(Long.toHexString(name)).append(' ').append(name / 7);
      source.append('\n');
    }
    byte[] content = source.toString().getBytes(US_ASCII);

    byte[] packed = Bitfold.compress(content, "lz77:effort=3,match=longer");

    assertThat(Bitfold.decompress(packed)).isEqualTo(content);
    assertThat(packed.length).isLessThan(size(content, 3));
  }

  private static int size(byte[] content, int effort) throws IOException {
    byte[] packed = Bitfold.compress(content, "lz77:effort=" + effort);
    assertThat(Arrays.mismatch(Bitfold.decompress(packed), content)).isEqualTo(-1);
    return packed.length;
  }
}
