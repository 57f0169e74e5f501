package org.bitfold.internal.recognise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Code;
import org.bitfold.internal.recognise.Content.Field;
import org.bitfold.internal.recognise.Content.Numbers;
import org.bitfold.internal.recognise.Content.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RecogniserTest {
  private static final int FILE_SIZE = 2048;
  private static final int TAR_BLOCK = 512;

  static Stream<Arguments> files() {
    return Stream.of(
        file("PGM", pgm(), 13, 1213, new Layout(1, 1, true, false, 40, 0)),
        file("PPM", start("P6 #a\n10 20 65535\n"), 18, 1218, new Layout(3, 2, true, false, 10, 0)),
        file("BMP", bmp(), 54, 54 + 20 * 32, new Layout(3, 1, false, false, 10, 2)),
        file("WAV", wav(1, 2, 16), 44, 1644, new Layout(2, 2, false, true, 0, 0)),
        file("float WAV", wav(3, 2, 32), 44, 1644, new Numbers(List.of(new Field(4, false)), 2, 0)),
        file("ELF", elf(), 1024, 1324, new Code(Processor.ARM64, 0x401000)),
        file("PE", pe(), 1024, 1536, new Code(Processor.X86, 0x1000)),
        file("Mach-O", machO(), 800, 1200, new Code(Processor.ARM64, 0x4000)));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aHeaderIsReadWhereverBlocksEnd(byte[] file, long start, long end, Content content)
      throws IOException {
    for (int blockSize : new int[] {1, 7, 512, FILE_SIZE}) {
      assertThat(MadeFile.regions(file, blockSize))
          .as("in blocks of %d", blockSize)
          .extracting(Region::start, Region::end, Region::content)
          .containsExactly(tuple(start, end, content));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aHeaderIsReadInsideNestedArchives(byte[] file, long start, long end, Content content)
      throws IOException {
    byte[] archive = tar("outer.tar", tar("inner", file));

    assertThat(MadeFile.regions(archive, 100))
        .extracting(Region::start, Region::end, Region::content, Region::member)
        .containsExactly(tuple(2 * TAR_BLOCK + start, 2 * TAR_BLOCK + end, content, "inner"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aDamagedHeaderNeverClaimsBytesOutsideItsMember(byte[] file) throws IOException {
    Random random = new Random(Arrays.hashCode(file));
    int found = 0;
    for (int round = 0; round < 300; round++) {
      byte[] damaged = file.clone();
      for (int i = 0; i < 3; i++) {
        damaged[random.nextInt(200)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
      }
      for (Region region : MadeFile.regions(tar("a", damaged), 300)) {
        found++;
        assertThat(region.end()).isBetween(region.start() + 1, (long) TAR_BLOCK + FILE_SIZE);
        assertThat(region.start()).isGreaterThanOrEqualTo(TAR_BLOCK);
      }
    }
    assertThat(found).as("damage that left the header readable").isPositive();
  }

  @Test
  void aCompressedStreamIsKnownByItsMagic() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    new GZIPOutputStream(file).close();

    assertThat(MadeFile.regions(file.toByteArray(), FILE_SIZE))
        .extracting(Region::start, Region::content)
        .containsExactly(tuple(0L, new Content.Compressed()));
  }

  @Test
  void whatIsNotRecognisedIsGivenItsReason() throws IOException {
    assertThat(reason(start("Plain words"))).isEqualTo("no known header");
    assertThat(reason(wav(0x55, 2, 16))).contains("coded sound");
    assertThat(reason(elf().u16(16, 1))).contains("not linked");
    assertThat(reason(bmp().u32(30, 1))).contains("run lengths");
  }

  private static String reason(MadeFile file) throws IOException {
    Findings findings = new Recogniser().scan(Source.of(file.toByteArray()));
    assertThat(findings.recognised()).isFalse();
    return findings.description();
  }

  private static Arguments file(String name, MadeFile file, long start, long end, Content content) {
    return Arguments.argumentSet(name, file.toByteArray(), start, end, content);
  }

  private static MadeFile start(String text) {
    return new MadeFile(FILE_SIZE).text(0, text);
  }

  private static MadeFile pgm() {
    return start("P5 40 30 255\n");
  }

  /** 10 by 20 pixels of 24 bits, so that a row of 30 bytes is padded to 32. */
  private static MadeFile bmp() {
    return start("BM").u32(10, 54).u32(14, 40).u32(18, 10).u32(22, 20).u16(26, 1).u16(28, 24);
  }

  private static MadeFile wav(int format, int channels, int bits) {
    MadeFile file = start("RIFF").text(8, "WAVEfmt ").u32(16, 16);
    file.u16(20, format).u16(22, channels).u16(32, channels * bits / 8).u16(34, bits);
    return file.text(36, "data").u32(40, 1600);
  }

  /** A 64-bit program with two loaded segments, of which the second may be executed. */
  private static MadeFile elf() {
    MadeFile file = start("\177ELF\2\1\1").u16(16, 2).u16(18, 183);
    file.u32(32, 64).u16(54, 56).u16(56, 2);
    file.u32(64, 1).u32(68, 4).u32(96, 1024);
    return file.u32(120, 1).u32(124, 5).u32(128, 1024).u32(136, 0x401000).u32(152, 300);
  }

  /** One section of code, after an optional header of 16 bytes. */
  private static MadeFile pe() {
    MadeFile file = start("MZ").u32(60, 64);
    file.text(64, "PE").u16(68, 0x8664).u16(70, 1).u16(84, 16);
    return file.u32(116, 0x1000).u32(120, 512).u32(124, 1024).u32(140, 0x60000020);
  }

  /** One segment with one section of code. */
  private static MadeFile machO() {
    MadeFile file = new MadeFile(FILE_SIZE).u32(0, 0xFEEDFACF).u32(4, 0x0100000C);
    file.u32(12, 2).u32(16, 1).u32(32, 0x19).u32(36, 152).u32(96, 1);
    return file.u32(136, 0x4000).u32(144, 400).u32(152, 800).u32(168, 0x80000400);
  }

  /** Returns a ustar archive of one member, whose size must be whole blocks. */
  private static byte[] tar(String name, byte[] content) {
    MadeFile file = new MadeFile(3 * TAR_BLOCK + content.length).text(0, name);
    file.text(124, String.format(Locale.ROOT, "%011o", content.length));
    file.text(148, "        0").text(257, "ustar").text(263, "00");
    int sum = 0;
    for (byte value : file.toByteArray()) {
      sum += value;
    }
    file.text(148, String.format(Locale.ROOT, "%06o\0", sum));
    return file.put(TAR_BLOCK, content).toByteArray();
  }
}
