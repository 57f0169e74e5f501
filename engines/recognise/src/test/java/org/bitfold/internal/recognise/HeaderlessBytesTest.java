package org.bitfold.internal.recognise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.codec.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link Look}, {@link Strides} and {@link RawArrays} make of bytes without a header. */
class HeaderlessBytesTest {
  private static final int LENGTH = 256 << 10;

  @Test
  void textNoiseAndNumbersAreToldApart() {
    List<Source> kinds = Stream.of(text(), noise(), records(4)).map(Source::of).toList();

    assertThat(kinds).map(Look::isText).containsExactly(true, false, false);
    assertThat(kinds).map(Look::isNoise).containsExactly(false, true, false);
    assertThat(kinds).map(Strides::find).containsExactly(0, 0, 4);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 日本語の文には空白がない。", "EUC-JP, '東京,1291,名詞,固有名詞,地域,'"})
  void textWithoutSpacesIsText(String encoding, String phrase) {
    for (int count = 200; count < 220; count++) {
      assertThat(Look.isText(Source.of(phrase.repeat(count).getBytes(Charset.forName(encoding)))))
          .isTrue();
    }
  }

  @Test
  void aBrightPictureIsNoText() {
    Random random = new Random(3);
    byte[] pixels = new byte[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      // Each pixel has nearly the shape of a character in UTF-8.
      pixels[i] = (byte) ((i % 3 == 0 ? 0xD8 : 0x98) + random.nextInt(32));
    }

    assertThat(Look.isText(Source.of(pixels))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"8, 100, QUICK, 1", "28, 255, QUICK, 0", "28, 256, QUICK, 1", "28, 255, ALL, 1"})
  void aQuickSearchPassesOverAFewWideRecords(
      int size, int count, RegionFinder.Care care, int arrays) {
    Findings none = new Findings(List.of(), List.of(), Findings.NO_HEADER, true);

    assertThat(new RegionFinder(Source.of(records(size), 0, size * count), none, care).regions())
        .hasSize(arrays);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8, 14, 28, 100})
  void theStrideIsTheSizeOfARecord(int size) {
    Source records = Source.of(records(size));

    assertThat(Strides.find(records)).isEqualTo(size);
    assertThat(Strides.holds(size, records)).isTrue();
    assertThat(Strides.holds(size, Source.of(noise()))).isFalse();
  }

  @Test
  void anArrayAloneIsOneRegionAtItsPlaceInTheStream() {
    assertThat(RawArrays.find(Source.of(records(8)).atStreamOffset(1000), "data.bin"))
        .extracting(Region::start, Region::end, Region::content, Region::member)
        .containsExactly(tuple(1000L, 1000L + LENGTH, new Content.Records(8), "data.bin"));
  }

  @Test
  void anArrayAmidTextIsLocatedToAFewKilobytes() {
    int start = 150_001;
    int end = start + LENGTH;
    MadeFile file = new MadeFile(end + LENGTH).put(0, text()).put(start, records(8));

    List<Region> found = RawArrays.find(Source.of(file.put(end, text()).toByteArray()), "");

    assertThat(found).hasSize(1);
    assertThat(found.get(0).start()).isBetween(start - 4096L, start + 4096L);
    assertThat(found.get(0).end()).isBetween(end - 4096L, end + 4096L);
  }

  @Test
  void textAndNoiseHoldNoArrays() {
    assertThat(RawArrays.find(Source.of(text()), "")).isEmpty();
    assertThat(RawArrays.find(Source.of(noise()), "")).isEmpty();
  }

  /** Records of 16-bit fields, each of which drifts from a value of its own. */
  private static byte[] records(int size) {
    Random random = new Random(size);
    int[] fields = random.ints(size / 2).toArray();
    MadeFile file = new MadeFile(LENGTH);
    for (int i = 0; i < LENGTH / 2; i++) {
      fields[i % fields.length] += random.nextInt(41) - 20;
      file.u16(2 * i, fields[i % fields.length]);
    }
    return file.toByteArray();
  }

  private static byte[] text() {
    Random random = new Random(1);
    byte[] text = new byte[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      text[i] = (byte) (random.nextInt(6) == 0 ? ' ' : 'a' + random.nextInt(26));
    }
    return text;
  }

  private static byte[] noise() {
    byte[] noise = new byte[LENGTH];
    new Random(2).nextBytes(noise);
    return noise;
  }
}
