package org.bitfold.conformance.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.Corpus.codec;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.bitfold.Summary;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.MachineCode;
import org.bitfold.conformance.made.NumberArrays;
import org.bitfold.conformance.made.Programs;
import org.bitfold.conformance.made.Samples;
import org.bitfold.conformance.made.Tar;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an archive is cut into blocks, and what must hold wherever that is. */
class ArchivesTest {
  private static final Random RANDOM = new Random(1);
  private static final List<byte[]> MEMBERS =
      List.of(
          Samples.log(RANDOM, 9000),
          Samples.photograph(RANDOM, 500),
          NumberArrays.TIMES.generate(RANDOM, 30_000),
          Programs.ELF_64.linked("x86", MachineCode.generate("x86", RANDOM, 150_000)),
          Samples.jpeg(RANDOM, 200_000),
          Samples.floatWav(RANDOM, 30_000));
  private static final byte[] MIXED = tar(MEMBERS);

  private final Random random = new Random(2);

  @Test
  void eachKindOfMemberGetsItsCodecAndItsNote() throws IOException {
    Packed packed = Packed.of(MIXED);

    assertThat(packed.codecs())
        .containsExactly("columns", "numbers", "predictive", "store", "x86+lz77");
    assertThat(String.join("\n", packed.notes))
        .containsSubsequence(
            "m0: text",
            "m1: Netpbm",
            "m2: NumPy",
            "m3: ELF",
            "m4: a JPEG",
            "m5: floating-point WAV");
    assertThat(packed.summary.shares().stream().mapToLong(Summary.Share::compressedSize).sum())
        .isBetween(packed.bytes.length - 200L, packed.bytes.length - 1L);
  }

  @ParameterizedTest
  @ValueSource(ints = {300_000, 4 << 20})
  void anArchiveCostsWhatItsMembersDoEvenInsideAnother(int blockSize) throws IOException {
    Settings settings = Settings.defaults().withBlockSize(blockSize);
    double singly = 0;
    for (byte[] member : MEMBERS) {
      singly += Packed.of(member, settings).size();
    }
    assertThat(Packed.of(MIXED, settings).size()).isLessThan(1.02 * singly);
    assertThat(Packed.of(tar(List.of(MIXED)), settings).size()).isLessThan(1.02 * singly);
  }

  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({
    "kodak audio canterbury, 3, 9000000",
    "records, 3, 9000000",
    // The top level is slow, so it gets the smaller files.
    "records, 9, 700000"
  })
  void soDoesOneOfRealFiles(String folders, int level, int longest) throws IOException {
    Settings settings = codec("auto").withLevel(level);
    Tar archive = new Tar();
    long singly = 0;
    for (String folder : folders.split(" ", -1)) {
      for (Path file : Corpus.files(folder)) {
        if (Files.size(file) <= longest) {
          singly += Corpus.size(file, settings);
          archive.add(file.getFileName().toString(), Files.readAllBytes(file));
        }
      }
    }
    assertThat(Packed.of(archive.toByteArray(), settings).size()).isLessThan(1.01 * singly);
  }

  @Test
  void smallMembersOfManyKindsShareABlock() throws IOException {
    Tar archive = new Tar();
    for (int i = 0; i < 40; i++) {
      archive.add("log", Samples.log(random, 300)).add("icon", Samples.photograph(random, 48));
      archive.add("array", NumberArrays.TIMES.generate(random, 300));
    }
    assertThat(Packed.of(archive.toByteArray()).summary.blocks()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void copiesOfAPictureOrACompressedFileStayInOneBlock(int member) throws IOException {
    byte[] copy = MEMBERS.get(member);
    byte[] archive = tar(List.of(copy, MEMBERS.get(0), copy, copy));

    assertThat(Packed.of(archive).size())
        .isLessThan(1.01 * Packed.of(archive, codec("lz77")).size());
  }

  @Tag("sweep")
  @Test
  void theTopLevelsPartStrangersButNotVersionsOfOneFile() throws IOException {
    byte[] first = Samples.prose(random, 20_000);
    byte[] second = Samples.prose(random, 20_000);
    Settings top = Settings.defaults().withLevel(8);

    assertThat(Packed.of(tar(List.of(first, second)), top).summary.blocks()).isEqualTo(2);
    assertThat(Packed.of(tar(List.of(first, second, first)), top).summary.blocks()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 100_000, 4 << 20})
  void theBytesDependOnNeitherThreadsNorWrites(int blockSize) throws IOException {
    Settings settings = Settings.defaults().withBlockSize(blockSize);
    ByteArrayOutputStream inPieces = new ByteArrayOutputStream();
    try (OutputStream out = new BitfoldOutputStream(inPieces, settings.withThreads(3))) {
      for (int at = 0, length; at < MIXED.length; at += length) {
        length = Math.min(MIXED.length - at, random.nextInt(1 << random.nextInt(19)));
        out.write(MIXED, at, length);
      }
    }
    assertThat(inPieces.toByteArray()).isEqualTo(Packed.of(MIXED, settings.withThreads(1)).bytes);
  }

  @Test
  void seekingFindsEveryPlaceAndDamageCostsOneBlock(@TempDir Path folder) throws IOException {
    byte[] packed = Packed.of(MIXED).bytes;
    Path file = Files.write(folder.resolve("mixed.bfz"), packed);
    try (SeekableByteChannel channel = Bitfold.open(file)) {
      for (int at : random.ints(30, 0, MIXED.length - 100).toArray()) {
        assertThat(Channels.newInputStream(channel.position(at)).readNBytes(100))
            .isEqualTo(Arrays.copyOfRange(MIXED, at, at + 100));
      }
    }
    packed[1000] ^= 1;
    Files.write(file, packed);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();

    assertThat(Bitfold.recover(file, Channels.newChannel(saved), Settings.defaults()).losses())
        .hasSize(1);
    int rest = MIXED.length - MEMBERS.get(0).length - 2048;
    assertThat(ByteBuffer.wrap(saved.toByteArray(), saved.size() - rest, rest))
        .isEqualTo(ByteBuffer.wrap(MIXED, MIXED.length - rest, rest));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 700, 1L << 32, Long.MAX_VALUE, -1})
  void aLyingSizeLosesNoByte(long size) throws IOException {
    byte[] picture = Samples.photograph(random, 200);
    for (char type : "0LxS5".toCharArray()) {
      byte[] archive = new Tar().add("a", type, size, picture).add("b", picture).toByteArray();
      assertThat(Packed.of(archive).size()).isLessThan(archive.length);
    }
  }

  @Test
  void cutAndDamagedHeadersLoseNoByte() throws IOException {
    for (byte[] member : MEMBERS) {
      byte[] start = Arrays.copyOf(member, 3000);
      for (int round = 0; round < 150; round++) {
        byte[] damaged = Arrays.copyOf(start, round % 3 == 0 ? 1 + random.nextInt(600) : 3000);
        damaged[random.nextInt(Math.min(damaged.length, 130))] = (byte) random.nextInt();
        byte[] archive = tar(List.of(damaged, start));
        byte[] cut = Arrays.copyOf(archive, archive.length - random.nextInt(archive.length / 2));
        assertThat(Packed.of(cut, Settings.defaults().withBlockSize(1024 + round * 20)).size())
            .isLessThan(cut.length + 300);
      }
    }
  }

  @Test
  void archivesAreFollowedSevenDeepAndNoFurther() throws IOException {
    byte[] nested = Samples.photograph(random, 200);
    for (int depth = 1; depth <= 12; depth++) {
      nested = tar(List.of(nested));
      assertThat(Packed.of(nested).notes.toString().contains("Netpbm")).isEqualTo(depth <= 7);
    }
  }

  private static byte[] tar(List<byte[]> members) {
    Tar archive = new Tar();
    for (int i = 0; i < members.size(); i++) {
      archive.add("m" + i, members.get(i));
    }
    return archive.toByteArray();
  }
}
