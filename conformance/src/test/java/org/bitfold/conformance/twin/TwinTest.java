package org.bitfold.conformance.twin;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.Bitfold;
import org.bitfold.Settings;
import org.bitfold.conformance.twin.container.ContainerTwin;
import org.bitfold.conformance.twin.container.RecordTwin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the product to docs/format, through decoders written from those pages alone. */
class TwinTest {
  static final List<String> SPECS =
      List.of(
          "store",
          "huffman",
          "shannon-fano",
          "shannon",
          "huffman-adaptive",
          "lzw",
          "lzw:bits=9,reset=never",
          "lzw:bits=10,reset=full",
          "lzw:bits=12,width=fixed",
          "lzw:bits=24",
          "lz77:effort=1",
          "lz77",
          "lz77:effort=5",
          "lz77:effort=7",
          "lz77:effort=8",
          "lz77-message",
          "deflate:level=1",
          "deflate:level=6",
          "deflate:level=9",
          "arithmetic",
          "arithmetic:order=0",
          "arithmetic:order=1",
          "bwt",
          "burrows-wheeler+move-to-front+run-length+huffman",
          "move-to-front+huffman",
          "run-length",
          "lz77-range",
          "mixing",
          "predictive",
          "numbers",
          "numbers:stride=4",
          "x86+lz77",
          "arm64+lz77",
          "delta:stride=3+huffman");

  private static final int SMALLEST_BLOCK = 1024;

  @ParameterizedTest
  @FieldSource("SPECS")
  void twinRestoresEveryKindOfContent(String spec) throws IOException {
    Random random = new Random(spec.hashCode());
    for (Content kind : Content.values()) {
      for (int length :
          new int[] {0, 1, random.nextInt(300), 1023, 1024, 1025, random.nextInt(30_000)}) {
        int blockSize = SMALLEST_BLOCK << random.nextInt(6);
        byte[] content = kind.generate(random, length);

        assertThat(ContainerTwin.decode(compress(content, spec, blockSize)))
            .as("%d bytes of %s in blocks of %d", length, kind, blockSize)
            .isEqualTo(content);
      }
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @FieldSource("SPECS")
  void twinRestoresABlockTooLongForOnePrefixSegment(String spec) throws IOException {
    byte[] content = Content.MIXED.generate(new Random(spec.hashCode()), 300_000);

    byte[] file = compress(content, spec, 1 << 20);

    assertThat(ContainerTwin.decode(file)).isEqualTo(content);
    if (!spec.equals("store")) {
      // A block that does not shrink is stored, which would leave the codec's twin untested.
      assertThat(file.length).isLessThan(content.length);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 255, 256, 257, 300})
  void twinAgreesWithTheIndexOfManyBlocks(int blocks) throws IOException {
    byte[] content = Content.MIXED.generate(new Random(blocks), blocks * SMALLEST_BLOCK);

    byte[] file = compress(content, "delta:stride=3+huffman", SMALLEST_BLOCK);

    assertThat(ContainerTwin.decode(file)).isEqualTo(content);
    assertThat(RecordTwin.split(file))
        .filteredOn(each -> each.type() == 'I')
        .hasSize((blocks + 255) / 256);
  }

  @Test
  void twinAndProductJoinConcatenatedStreams() throws IOException {
    Random random = new Random(1);
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String spec : SPECS) {
      for (int length : new int[] {random.nextInt(8000), 0}) {
        byte[] part = Content.MIXED.generate(random, length);
        content.writeBytes(part);
        file.writeBytes(compress(part, spec, SMALLEST_BLOCK));
      }
    }

    assertThat(ContainerTwin.decode(file.toByteArray())).isEqualTo(content.toByteArray());
    assertThat(Bitfold.decompress(file.toByteArray())).isEqualTo(content.toByteArray());
  }

  @Test
  void twinAndProductAcceptOnlyZerosThatFillTheFileToAMultipleOf512() throws IOException {
    byte[] content = Content.TEXT.generate(new Random(3), 1100);
    byte[] file = compress(content, "huffman", SMALLEST_BLOCK);
    byte[] padded = Arrays.copyOf(file, 5 * 512);
    assertThat(ContainerTwin.decode(padded)).isEqualTo(content);
    assertThat(Bitfold.decompress(padded)).isEqualTo(content);

    byte[] between = padded.clone();
    System.arraycopy(file, 0, between, padded.length - file.length, file.length);
    for (byte[] damaged : List.of(between, Arrays.copyOf(file, padded.length - 1))) {
      assertThatThrownBy(() -> ContainerTwin.decode(damaged))
          .isInstanceOf(InvalidDataException.class);
      assertThatThrownBy(() -> Bitfold.decompress(damaged)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void twinAndProductRefuseEveryCutAndEveryChangedByte() throws IOException {
    byte[] file = compress(Content.TEXT.generate(new Random(2), 1100), "huffman", SMALLEST_BLOCK);
    for (int at = 0; at < file.length; at++) {
      byte[] changed = file.clone();
      changed[at] = (byte) (changed[at] ^ (1 << (at % 8)));
      for (byte[] damaged : List.of(changed, Arrays.copyOf(file, at))) {
        assertThatThrownBy(() -> ContainerTwin.decode(damaged), "twin, at %d", at)
            .isInstanceOf(InvalidDataException.class);
        assertThatThrownBy(() -> Bitfold.decompress(damaged), "product, at %d", at)
            .isInstanceOf(IOException.class);
      }
    }
  }

  @Test
  void twinRestoresEveryFixture() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/fixtures"))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".bfz")).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        byte[] packed = Files.readAllBytes(file);
        assertThat(ContainerTwin.decode(packed))
            .as("%s", file)
            .isEqualTo(Bitfold.decompress(packed));
      }
    }
  }

  @Test
  void workedExampleIsWhatTheProductWrites() throws IOException {
    byte[] content = ("a".repeat(24) + "b".repeat(12) + "c".repeat(4)).getBytes(US_ASCII);
    byte[] example = FormatPage.listing("container", "A file, byte by byte");

    assertThat(Bitfold.compress(content, Settings.defaults().withCodec("huffman")))
        .isEqualTo(example);
    assertThat(ContainerTwin.decode(example)).isEqualTo(content);
  }

  private static byte[] compress(byte[] content, String spec, int blockSize) throws IOException {
    return Bitfold.compress(content, Settings.defaults().withCodec(spec).withBlockSize(blockSize));
  }
}
