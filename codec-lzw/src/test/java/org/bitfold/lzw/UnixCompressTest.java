package org.bitfold.lzw;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Random;
import org.bitfold.BitfoldException;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.z.UnixCompress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnixCompressTest {
  @ParameterizedTest
  @CsvSource({"'',1f9d90", "a,1f9d906100", "aaa,1f9d90610202"})
  void smallTextsGiveTheKnownBytes(String text, String hex) throws IOException {
    assertThat(HexFormat.of().formatHex(compress(text.getBytes(US_ASCII), 16, 1))).isEqualTo(hex);
    assertThat(decompress(HexFormat.of().parseHex(hex))).asString(US_ASCII).isEqualTo(text);
  }

  @Test
  void everyWidthRoundTripsWhateverThePatternOfWrites() throws IOException {
    Random random = new Random(1);
    byte[] bytes = new byte[700_000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i / 50_000 * 17 + random.nextInt(2 + i / 50_000));
    }
    for (int bits = 10; bits <= 16; bits++) {
      byte[] packed = compress(bytes, bits, 777);
      assertThat(packed).isEqualTo(compress(bytes, bits, bytes.length));
      assertThat(decompress(packed)).isEqualTo(bytes);
    }
  }

  @Test
  void aLoopOnAvailableReadsEverythingAndNoMore() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      byte[] bytes = new byte[round < 20 ? round : random.nextInt(6000)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) random.nextInt(1 + round);
      }
      InputStream in =
          UnixCompress.newInputStream(new ByteArrayInputStream(compress(bytes, 10, 777)));
      ByteArrayOutputStream read = new ByteArrayOutputStream();
      while (in.available() > 0) {
        read.write(in.read());
      }
      assertThat(read.toByteArray()).as("round %d", round).isEqualTo(bytes);
    }
  }

  @Test
  void withoutBlockModeJunkAfterAWideningIsSkipped() throws IOException {
    Sink file = Sink.growing();
    BitWriter bits = new BitWriter(file);
    bits.write(0x109D1F, 24);
    for (int code = 0; code < 264; code++) {
      bits.write(code < 257 ? 'x' : 0x1FF, 9);
    }
    bits.write(256, 10);
    bits.finish();
    assertThat(decompress(file.toByteArray())).asString(US_ASCII).isEqualTo("x".repeat(259));
  }

  @ParameterizedTest
  @CsvSource({
    "1f9d,header",
    "1f9d91,width of 17",
    "1f9d9061,inside a code",
    "1f9d90ff01,before it exists",
    "1f8b08,not a .Z"
  })
  void damageThatCanBeSeenIsATypedError(String hex, String message) {
    assertThatThrownBy(() -> decompress(HexFormat.of().parseHex(hex)))
        .isInstanceOf(BitfoldException.class)
        .hasMessageContaining(message);
  }

  private static byte[] compress(byte[] bytes, int bits, int writeSize) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = UnixCompress.newOutputStream(packed, bits)) {
      for (int at = 0; at < bytes.length; at += writeSize) {
        out.write(bytes, at, Math.min(writeSize, bytes.length - at));
      }
    }
    return packed.toByteArray();
  }

  private static byte[] decompress(byte[] packed) throws IOException {
    return UnixCompress.newInputStream(new ByteArrayInputStream(packed)).readAllBytes();
  }
}
