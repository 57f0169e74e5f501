package org.bitfold.conformance.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.bitfold.codec.Source;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.Pen;
import org.bitfold.conformance.made.Samples;
import org.bitfold.conformance.made.Tar;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Recogniser;
import org.bitfold.internal.recognise.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finds the pictures in archives from other programs, wherever block edges fall. */
class TarDialectsTest {
  private static final int SIDE = 40;
  private static final byte[] PICTURE = Samples.photograph(new Random(1), SIDE);
  private static final String LONG_NAME = "f".repeat(80) + "/" + "p".repeat(80) + ".pgm";
  private static final String PYTHON =
      "python3 -c \"import sys, tarfile as t; a = t.open(fileobj=sys.stdout.buffer, mode='w|',"
          + " format=getattr(t, sys.argv[1])); [a.add(n) for n in sys.argv[2:]]; a.close()\" ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tar -cf - --format=gnu --sparse",
        "tar -cf - --format=oldgnu --sparse",
        "tar -cf - --format=ustar",
        "tar -cf - --format=pax --sparse-version=0.0",
        "tar -cf - --format=pax --sparse-version=0.1",
        "tar -cf - --format=pax --sparse-version=1.0",
        "bsdtar -cf -",
        "bsdtar -cf - --format=pax",
        "bsdtar -cf - --format=gnutar",
        PYTHON + "PAX_FORMAT",
        PYTHON + "GNU_FORMAT",
        PYTHON + "USTAR_FORMAT"
      })
  void followsWhatAProgramWrites(String command, @TempDir Path folder) throws Exception {
    Corpus.assumeFullRun();
    Files.createDirectory(folder.resolve(LONG_NAME).getParent());
    Files.write(folder.resolve(LONG_NAME), PICTURE);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("last.pgm"));
    Files.write(folder.resolve("last.pgm"), PICTURE);
    // More holes than a GNU header and one block of its map can list.
    try (RandomAccessFile holes = new RandomAccessFile(folder.resolve("holes").toFile(), "rw")) {
      for (int i = 1; i <= 30; i++) {
        holes.seek(i * 16_384L);
        holes.write(i);
      }
    }
    Process tar =
        new ProcessBuilder("sh", "-c", command + " holes f* link last.pgm")
            .directory(folder.toFile())
            .start();
    byte[] archive = tar.getInputStream().readAllBytes();
    assertThat(tar.waitFor()).isZero();

    expectPictures(archive, LONG_NAME, "last.pgm");
  }

  @ParameterizedTest
  @ValueSource(ints = {TarArchiveOutputStream.LONGFILE_GNU, TarArchiveOutputStream.LONGFILE_POSIX})
  void followsCommonsCompress(int longNames) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(archive, "UTF-8")) {
      out.setLongFileMode(longNames);
      out.setAddPaxHeadersForNonAsciiNames(true);
      for (String name : List.of(LONG_NAME, "größe.pgm")) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(PICTURE.length);
        out.putArchiveEntry(entry);
        out.write(PICTURE);
        out.closeArchiveEntry();
      }
    }
    expectPictures(archive.toByteArray(), LONG_NAME, "größe.pgm");
  }

  @Test
  void aPaxSizeWinsAndASecondArchiveMayFollowTheFirst() throws IOException {
    byte[] size = new Pen().text("13 size=" + PICTURE.length + "\n").toByteArray();
    Tar first = new Tar().add("pax", 'x', size.length, size).add("a", '0', 0, PICTURE);
    Tar second = new Tar().add("b", PICTURE);

    expectPictures(
        new Pen().bytes(first.toByteArray()).bytes(second.toByteArray()).toByteArray(), "a", "b");
  }

  @Test
  void findsWhatFollowsNineGigabytesAndForgetsWhatLiesBehind() throws IOException {
    Recogniser recogniser = new Recogniser();
    byte[] smallMembers = new Tar().add("a", PICTURE).add("b", PICTURE).toByteArray();
    long at = 0;
    for (int i = 0; i < 10_000; i++, at += smallMembers.length) {
      Findings findings = recogniser.scan(Source.of(smallMembers).atStreamOffset(at));
      assertThat(findings.regions().size() + findings.members().size()).isEqualTo(4);
    }
    recogniser.scan(Source.of(Tar.header("huge", '0', 9L << 30)).atStreamOffset(at));
    at += 512;
    byte[] zeros = new byte[1 << 20];
    for (int i = 0; i < 9 << 10; i++, at += zeros.length) {
      assertThat(recogniser.scan(Source.of(zeros).atStreamOffset(at)).members())
          .allMatch(member -> member.length() == 9L << 30);
    }

    assertThat(recogniser.scan(Source.of(smallMembers).atStreamOffset(at)).regions())
        .extracting(Region::member)
        .containsExactly("a", "b");
  }

  private static void expectPictures(byte[] archive, String... names) throws IOException {
    byte[] pixels = Arrays.copyOfRange(PICTURE, PICTURE.length - SIDE * SIDE, PICTURE.length);
    for (int blockSize : new int[] {1, 97, 512, 1031, archive.length}) {
      Recogniser recogniser = new Recogniser();
      Set<Region> found = new LinkedHashSet<>();
      for (int at = 0; at < archive.length; at += blockSize) {
        Source block = Source.of(archive, at, Math.min(blockSize, archive.length - at));
        found.addAll(recogniser.scan(block.atStreamOffset(at)).regions());
      }
      assertThat(found).as("by %d", blockSize).extracting(Region::member).containsExactly(names);
      for (Region region : found) {
        assertThat(Arrays.copyOfRange(archive, (int) region.start(), (int) region.end()))
            .isEqualTo(pixels);
      }
    }
  }
}
