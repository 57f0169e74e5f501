package org.bitfold.conformance.auto;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.bitfold.Bitfold;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AutoTest {
  private static final int SIDE = 400;
  private final Random random = new Random(1);

  @Test
  void textGetsLz77() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      text.append("o".repeat(random.nextInt(9))).append(i % 9 == 0 ? "h well.\n" : "h the word ");
    }
    assertThat(chosenFor(text.toString().getBytes(US_ASCII))).containsExactly("lz77");
  }

  @Test
  void dnaGetsHuffman() throws IOException {
    byte[] dna = new byte[300_000];
    for (int i = 0; i < dna.length; i++) {
      dna[i] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    assertThat(chosenFor(dna)).containsExactly("huffman");
  }

  @Test
  void noiseIsStored() throws IOException {
    byte[] noise = new byte[300_000];
    random.nextBytes(noise);
    assertThat(chosenFor(noise)).containsExactly("store");
  }

  @Test
  void aPhotographGetsPrediction() throws IOException {
    assertThat(chosenFor(picture(1000, (x, y) -> (x + y) / 9 + random.nextInt(5))))
        .containsExactly("predictive");
  }

  @Test
  void aLargePictureOfRepeatedTilesGetsLz77() throws IOException {
    int[] tile = random.ints(1000 * 130, 0, 5).toArray();
    assertThat(chosenFor(picture(1000, (x, y) -> x / 5 + tile[y % 130 * 1000 + x])))
        .containsExactly("lz77");
  }

  @Test
  void aTwoColourScreenOfGlyphsIsPackedIntoBits() throws IOException {
    long[] glyphs = random.longs(30).toArray();
    int[] screen = random.ints(SIDE * SIDE / 64, 0, 3).toArray();
    assertThat(
            chosenFor(
                picture(
                    SIDE,
                    (x, y) ->
                        255
                            * (int)
                                ((glyphs[screen[y / 8 * SIDE / 8 + x / 8]] >>> (y % 8 * 8 + x % 8))
                                    & 1))))
        .containsExactly("numbers");
  }

  @Tag("sweep")
  @Test
  void theTopLevelSortsTextButKeepsMatchesForDistantRepeats() throws IOException {
    StringBuilder text = new StringBuilder();
    random
        .ints(100_000, 0, 500)
        .forEach(word -> text.append(Integer.toHexString(word * word * word)).append(' '));
    Settings top = Settings.defaults().withLevel(9);
    assertThat(Bitfold.compress(text.toString().getBytes(US_ASCII), top))
        .isEqualTo(Bitfold.compress(text.toString().getBytes(US_ASCII), "bwt"));
    byte[] repeats = new byte[1 << 20];
    random.nextBytes(repeats);
    System.arraycopy(repeats, 0, repeats, repeats.length / 2, repeats.length / 2);
    assertThat(Bitfold.compress(repeats, top).length)
        .isLessThanOrEqualTo(Bitfold.compress(repeats, "lz77:effort=8").length);
  }

  @Test
  void aMissingCodecIsNamedWithWhatToAddOrChoose() {
    Settings partial =
        Settings.defaults().withRegistry(Registry.of(Registry.installed().get("huffman")));
    assertThatThrownBy(() -> Bitfold.compress(new byte[1], partial))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("bitfold-bundle", "choose a codec from", "huffman");
  }

  private static byte[] picture(int side, IntBinaryOperator grey) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(("P5 " + side + " " + side + " 255\n").getBytes(US_ASCII));
    for (int i = 0; i < side * side; i++) {
      file.write(grey.applyAsInt(i % side, i / side));
    }
    return file.toByteArray();
  }

  private static List<String> chosenFor(byte[] content) throws IOException {
    return Packed.of(content).codecs();
  }
}
