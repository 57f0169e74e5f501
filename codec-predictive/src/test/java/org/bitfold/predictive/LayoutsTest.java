package org.bitfold.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.predictive.Media.bmp;
import static org.bitfold.predictive.Media.file;
import static org.bitfold.predictive.Media.format;
import static org.bitfold.predictive.Media.wav;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.layout.LayoutHint;
import org.bitfold.predictive.layout.LayoutScanner;
import org.bitfold.predictive.layout.SampleStretch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  private static final Layout GREY = new Layout(1, 1, true, false, 51, 0);
  private static final Layout STEREO = new Layout(2, 2, false, true, 0, 0);
  private static final Layout BGR = new Layout(3, 1, false, false, 51, 3);
  private static final int FRAMES = 51 * 90;

  static Stream<Arguments> headers() {
    byte[] greys = file(IntStream.range(0, 256).mapToObj(i -> i * 0x010101).toArray());
    return Stream.of(
        Arguments.of(file("P5 51 90 255\n"), GREY),
        Arguments.of(file("P5#a\n51#b\r\n\t90 # c\n200\r\n"), GREY),
        Arguments.of(file("P6 51 90 65535 "), new Layout(3, 2, true, false, 51, 0)),
        Arguments.of(
            file("P7\nWIDTH 51\nHEIGHT 90\n#a\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n"),
            new Layout(4, 1, true, false, 51, 0)),
        Arguments.of(bmp(12, 51, 90, 24, 0, new byte[0]), BGR),
        Arguments.of(bmp(16, 51, 90, 24, 0, new byte[0]), BGR),
        Arguments.of(bmp(124, 51, -90, 24, 0, new byte[3001]), BGR),
        Arguments.of(bmp(40, 51, 90, 32, 3, new byte[12]), new Layout(4, 1, false, false, 51, 0)),
        Arguments.of(bmp(40, 51, 90, 8, 0, greys), new Layout(1, 1, false, false, 51, 1)),
        Arguments.of(wav(format(1, 2, 16), "data", 0), STEREO),
        Arguments.of(wav(format(1, 1, 8), "data", -1), new Layout(1, 1, false, false, 0, 0)),
        Arguments.of(
            wav(format(1, 8, 32), "data", 32 * FRAMES), new Layout(8, 4, false, true, 0, 0)),
        Arguments.of(
            wav("JUNK", 70_001, new byte[70_002], format(1, 2, 16), "data", 4 * FRAMES), STEREO),
        Arguments.of(wav(format(1, 2, 16), "note", 3, "abc", "data", 4 * FRAMES), STEREO),
        Arguments.of(wav(format(1, 2, 16), "note", 3, "abc ", "data", 4 * FRAMES), STEREO));
  }

  @ParameterizedTest
  @MethodSource("headers")
  void samplesAreFoundWhereverBlocksEnd(byte[] header, Layout layout) throws IOException {
    byte[] file = file(header, Media.samples(layout, FRAMES));
    for (int blockSize : new int[] {1, 7, 1024, file.length}) {
      assertThat(lastHint(file, blockSize).regions())
          .singleElement()
          .satisfies(
              region -> {
                assertThat(region.start()).isEqualTo(header.length);
                assertThat(region.end()).isGreaterThanOrEqualTo(file.length - layout.rowPadding());
                assertThat(region.layout()).isEqualTo(layout);
              });
    }
  }

  @ParameterizedTest
  @MethodSource("headers")
  void bothEffortsRestoreFramesThatStraddleBlocks(byte[] header, Layout layout) throws IOException {
    byte[] file = file(header, Media.samples(layout, FRAMES), "trailing text");
    for (String predictor :
        List.of(
            "auto", List.of("left", "up", "average", "paeth", "median").get(header.length % 5))) {
      for (int effort = 1; effort <= 2; effort++) {
        assertThat(
                size(
                    file,
                    "predictive:predictor=" + predictor + ",effort=" + effort,
                    1024 + file.length / 7))
            .isLessThan(file.length);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("headers")
  void aLyingOrCutHeaderCostsOnlySize(byte[] header, Layout layout) throws IOException {
    byte[] file = file(header, Media.samples(layout, 300));
    Random random = new Random(header.length);
    for (int trial = 0; trial < 30; trial++) {
      byte[] changed =
          Arrays.copyOf(file, trial % 3 == 0 ? 1 + random.nextInt(file.length) : file.length);
      changed[random.nextInt(Math.min(changed.length, Math.min(60, header.length)))] =
          (byte) (trial % 2 == 0 ? random.nextInt() : random.nextInt(3) - 1);
      assertThat(size(changed, "predictive:effort=" + (1 + trial % 2), 1 << 20))
          .isLessThan(changed.length + 80);
    }
  }

  @Test
  void whatIsNotSamplesIsGivenItsReason() throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "ASCII", file("P2 1 1 255 7"),
            "run lengths", bmp(40, 9, 9, 8, 1, new byte[0]),
            "palette", bmp(40, 9, 9, 8, 0, file(0xFF, 0xFF00, 0xFF0000)),
            "floating-point", wav(format(3, 1, 32), "data", 0),
            "incomplete", file("P6 100 "));
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      LayoutHint hint = lastHint(entry.getValue(), 1024);
      assertThat(hint.regions()).isEmpty();
      assertThat(hint.description()).contains(entry.getKey());
    }
  }

  @Test
  void eachOfSeveralPicturesIsFoundAndAFirstPixelMayLookLikeSpace() throws IOException {
    assertThat(lastHint(file("P5 2 1 255\n\n \nP6 1 1 255\n#\t\r"), 1024).regions())
        .extracting(SampleStretch::start)
        .containsExactly(11L, 25L);
  }

  static Stream<Layout> rawLayouts() {
    return Stream.of(
        new Layout(1, 1, false, false, 333, 0),
        new Layout(3, 1, false, false, 200, 0),
        new Layout(1, 2, false, false, 512, 0),
        new Layout(1, 2, true, true, 127, 0),
        STEREO,
        new Layout(2, 3, false, true, 0, 0));
  }

  @ParameterizedTest
  @MethodSource("rawLayouts")
  void theSearchDoesAsWellAsTheOptions(Layout layout) throws IOException {
    byte[] raw = file("odd", Media.samples(layout, 60_000));
    int given =
        size(
            raw,
            "predictive:offset=3,width="
                + Math.max(1, layout.width())
                + ",channels="
                + layout.channels()
                + ",bits="
                + layout.bits()
                + ",endian="
                + (layout.bigEndian() ? "big" : "little"),
            1 << 20);
    assertThat(given).isLessThan(size(raw, "predictive:raw=plain", 1 << 20) * 9 / 10);
    assertThat(size(raw, "predictive", 1 << 20)).isLessThan(given * 105 / 100);
  }

  @Test
  void eightBitValuesStretchedToSixteenCostNoMore() throws IOException {
    byte[] narrow = Media.samples(GREY, FRAMES);
    byte[] wide = new byte[2 * FRAMES];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = narrow[i / 2];
    }
    assertThat(size(file("P5 51 90 65535\n", wide), "predictive", 1 << 20))
        .isLessThan(size(file("P5 51 90 255\n", narrow), "predictive", 1 << 20) + 10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "effort=1,width=1",
        "effort=1,width=3",
        "effort=2,width=1",
        "effort=2,width=40",
        "predictor=paeth,width=40"
      })
  void theMostDistantSamplesOverflowNothing(String options) throws IOException {
    int[] extremes = {Integer.MIN_VALUE, Integer.MAX_VALUE, 0, -1};
    byte[] raw =
        file(new Random(1).ints(20_000, 0, 200).mapToObj(i -> extremes[i < 4 ? i : 2]).toArray());
    assertThat(size(raw, "predictive:bits=32,channels=2," + options, 1 << 20))
        .isLessThan(raw.length + 80);
  }

  private static LayoutHint lastHint(byte[] file, int blockSize) throws IOException {
    LayoutScanner scanner = new LayoutScanner();
    LayoutHint found = new LayoutHint(List.of(), "");
    for (int at = 0; at < file.length; at += blockSize) {
      LayoutHint hint =
          scanner.scan(
              Source.of(file, at, Math.min(blockSize, file.length - at)).atStreamOffset(at));
      found = found.recognised() && !hint.recognised() ? found : hint;
    }
    return found;
  }

  private static int size(byte[] file, String spec, int blockSize) throws IOException {
    byte[] packed =
        Bitfold.compress(file, Settings.defaults().withCodec(spec).withBlockSize(blockSize));
    assertThat(Arrays.mismatch(Bitfold.decompress(packed), file)).as(spec).isEqualTo(-1);
    return packed.length;
  }
}
