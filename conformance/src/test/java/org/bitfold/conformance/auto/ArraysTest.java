package org.bitfold.conformance.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.bitfold.conformance.made.NumberArrays;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.made.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArraysTest {
  private final Random random = new Random(1);

  @Test
  void integersThatRiseEvenlyTakeAFewBytes() throws IOException {
    Pen array = new Pen();
    for (int i = 0; i < 65_536; i++) {
      array.bits(30L * i, 32);
    }
    assertThat(Packed.of(array.toByteArray()).size()).isLessThan(100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void aRandomWalkCostsItsStepsInAnySizeAndByteOrder(int bytes) throws IOException {
    Pen little = new Pen();
    Pen big = new Pen();
    long value = random.nextLong();
    for (int i = 0; i < 40_000; i++) {
      value += random.nextInt(8) - 2;
      little.bits(value, 8 * bytes);
      big.bits(Long.reverseBytes(value) >>> (64 - 8 * bytes), 8 * bytes);
    }
    double threeBitsEach = 40_000 * 3 / 8.0;
    assertThat(Packed.of(little.toByteArray()).size()).isLessThan(1.1 * threeBitsEach);
    assertThat(Packed.of(big.toByteArray()).size()).isLessThan(1.1 * threeBitsEach);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"DOUBLE_WEIGHTS", "CONSTANT"},
      mode = EnumSource.Mode.EXCLUDE)
  void arraysBeatGzipWithAndWithoutTheirHeader(NumberArrays kind) throws IOException {
    byte[] file = kind.generate(random, 50_000);
    byte[] raw = Arrays.copyOfRange(file, 10 + file[8], file.length);

    Packed packed = Packed.of(file);

    assertThat(packed.notes).singleElement().asString().startsWith("NumPy array");
    assertThat(packed.size()).isLessThan(0.9 * gzip(file));
    assertThat(Packed.of(raw).size()).isLessThan(0.9 * gzip(raw));
  }

  @Test
  void recordsOfOddSizeAreSplitIntoTheirFields() throws IOException {
    ByteBuffer records = ByteBuffer.allocate(20_000 * 15);
    for (int i = 0; records.hasRemaining(); i++) {
      records.putLong(1_700_000_000_000L + 250L * i).putFloat((2000 + random.nextInt(16)) / 100f);
      records.putShort((short) (7 * i)).put((byte) random.nextInt(4));
    }

    Packed packed = Packed.of(records.array());

    assertThat(packed.notes).containsExactly("by their look, numbers at a stride of 15 bytes");
    assertThat(packed.size()).isLessThan(1.05 * 20_000 * 6 / 8);
  }

  @Test
  void floatingPointSoundIsHalfOfGzip() throws IOException {
    byte[] sound = Samples.floatWav(random, 50_000);

    Packed packed = Packed.of(sound);

    assertThat(packed.codecs()).containsExactly("numbers");
    assertThat(packed.size()).isLessThan(0.5 * gzip(sound));
  }

  @Test
  void anArrayInTheMiddleOfTextGetsABlockOfItsOwn() throws IOException {
    Pen file = new Pen().bytes(Samples.log(random, 9000));
    for (int i = 0; i < 60_000; i++) {
      file.bits(1000L * i + random.nextInt(8), 32);
    }

    Packed packed = Packed.of(file.bytes(Samples.log(random, 9000)).toByteArray());

    assertThat(packed.summary.blocks()).isEqualTo(3);
    assertThat(packed.codecs()).containsExactly("columns", "numbers");
  }

  private static int gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.size();
  }
}
