package org.bitfold.conformance.twin.predictive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.conformance.twin.Content;
import org.bitfold.conformance.twin.Cursor;
import org.bitfold.conformance.twin.container.ContainerTwin;
import org.bitfold.conformance.twin.container.RecordTwin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@code predictive} to docs/format/predictive.md on the content that it codes as frames. */
class PredictiveTwinTest {
  private static final int ONE_BLOCK = 1 << 20;

  static Stream<Arguments> media() {
    byte[] text = Content.TEXT.generate(new Random(1), 301);
    return Stream.of(
        file("P5 of 8 bits", Media.netpbm(70, 30, 1, 8)),
        file("P5 of 16 bits", Media.netpbm(33, 30, 1, 16)),
        file("P5 of two stretches", Media.netpbm(200, 170, 1, 8)),
        file("P6 of 8 bits", Media.netpbm(41, 24, 3, 8)),
        file("P6 of 16 bits", Media.netpbm(40, 24, 3, 16)),
        file("P6 two pixels wide", Media.netpbm(2, 400, 3, 8)),
        file("P7 of 8 bits with constant alpha", Media.netpbm(36, 24, 4, 8)),
        file("P7 of 16 bits with constant alpha", Media.netpbm(35, 24, 4, 16)),
        file("P7 of six channels", Media.netpbm(30, 20, 6, 8)),
        file("P5 and then text", Media.join(Media.netpbm(50, 30, 1, 8), text)),
        file("BMP with padded rows", Media.bmp(37, 24)),
        file("WAV of 8 bits and two stretches", Media.wav(4500, 1, 8)),
        file("WAV of 16 bits", Media.wav(1200, 2, 16)),
        file("WAV of 24 bits", Media.wav(900, 3, 24)),
        file("WAV of 32 bits", Media.wav(1500, 2, 32)),
        inBlocks("P6 in blocks", Media.netpbm(43, 46, 3, 16)),
        inBlocks("BMP in blocks", Media.bmp(45, 88)),
        inBlocks("WAV in blocks", Media.wav(2000, 2, 24)),
        raw(
            "width=30,channels=2,bits=32,endian=big,offset=301",
            Media.join(text, Media.pixels(30, 30, 2, 32, 0))),
        raw("width=50,channels=1,bits=8", Media.coarse(Media.pixels(50, 30, 1, 8, 0))),
        raw("width=1,channels=3,bits=8", Media.pixels(1, 800, 3, 8, 0)),
        raw("width=20,channels=2,bits=8", new byte[2000]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("media")
  void twinRestoresFrames(byte[] content, String options, int blockSize) throws IOException {
    for (String predictor : List.of("auto", "left", "up", "average", "paeth", "median")) {
      for (int effort = 1; effort <= 2; effort++) {
        String spec = "predictive:predictor=" + predictor + ",effort=" + effort + options;
        byte[] file =
            Bitfold.compress(content, Settings.defaults().withCodec(spec).withBlockSize(blockSize));

        assertThat(blocksOfFrames(file))
            .as("blocks that %s coded as frames", spec)
            .hasSize((content.length + blockSize - 1) / blockSize)
            .containsOnly(true);
        assertThat(ContainerTwin.decode(file)).as(spec).isEqualTo(content);
      }
    }
  }

  /** A block that is stored, or is all one plain part, would leave the twin untested. */
  private static List<Boolean> blocksOfFrames(byte[] file) {
    List<Boolean> found = new ArrayList<>();
    for (RecordTwin each : RecordTwin.split(file)) {
      if (each.type() == 'B') {
        Cursor head = each.head();
        int tagAndLink = head.varint() > 0 ? 8 : 0;
        head.bytes(tagAndLink);
        long length = head.varint();
        head.bytes(8); // Both checksums.
        found.add(head.text().equals("predictive") && each.payload().varint() < length);
      }
    }
    return found;
  }

  private static Arguments file(String name, byte[] content) {
    return arguments(named(name, content), "", ONE_BLOCK);
  }

  /** Neither frames nor rows divide this size, so both straddle the edges. */
  private static Arguments inBlocks(String name, byte[] content) {
    return arguments(named(name, content), "", 4096);
  }

  private static Arguments raw(String options, byte[] content) {
    return arguments(named(options, content), "," + options, ONE_BLOCK);
  }
}
