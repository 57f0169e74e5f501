package org.bitfold.lzw;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.Bitfold;
import org.junit.jupiter.api.Test;

class LzwTest {
  @Test
  void theTextbookPalindromeGivesTheTextbookCodes() {
    byte[] text = "amanaplanacanalpanama".getBytes(US_ASCII);
    LzwDictionary dictionary = new LzwDictionary(256, 4096, text.length);
    int[] codes = new int[30];
    dictionary.parse(text, 0, text.length, codes, codes.length);
    codes[dictionary.codeCount()] = dictionary.endPhrase();
    assertThat(Arrays.copyOf(codes, dictionary.codeCount() + 1))
        .containsExactly(97, 109, 97, 110, 97, 112, 108, 258, 97, 99, 263, 108, 112, 263, 257);
  }

  @Test
  void everyPolicyAndWidthSurvivesManyResets() throws IOException {
    Random random = new Random(1);
    byte[] bytes = new byte[400_000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i / 9000 + random.nextInt(1 + i / 9000 % 5));
    }
    for (int bits : new int[] {9, 10, 12, 16, 17, 24}) {
      for (String rest :
          List.of("reset=full", "reset=adaptive", "reset=never", "reset=full,width=fixed")) {
        assertThat(Bitfold.decompress(Bitfold.compress(bytes, "lzw:bits=" + bits + "," + rest)))
            .isEqualTo(bytes);
      }
    }
    int frozen = Bitfold.compress(bytes, "lzw:bits=10,reset=never").length;
    assertThat(Bitfold.compress(bytes, "lzw:bits=10,reset=adaptive").length).isLessThan(frozen / 2);
    assertThat(Bitfold.compress(bytes, "lzw:bits=10,reset=full").length).isLessThan(frozen / 2);
  }
}
