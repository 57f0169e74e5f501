package org.bitfold.lz77;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.bitfold.Bitfold;
import org.junit.jupiter.api.Test;

class Lz77Test {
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
