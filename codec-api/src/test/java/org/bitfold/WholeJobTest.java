package org.bitfold;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.spy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bitfold.codec.Codec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeJobTest {
  @TempDir Path folder;
  private final byte[] original = TestData.doubled(600_000, 1);
  private final List<String> notes = new ArrayList<>();
  private final Settings settings = TestData.smallBlocks().withNotes(notes::add);
  private Path source;
  private Path target;

  private interface Change {
    void make() throws IOException;
  }

  @BeforeEach
  void createSource() throws IOException {
    source = Files.write(folder.resolve("source"), original);
    target = folder.resolve("target");
  }

  @Test
  void aFileComesBackWithItsTimeAndPermissions() throws IOException {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(source, time);
    Files.setPosixFilePermissions(source, PosixFilePermissions.fromString("rw-r-----"));
    Path copy = folder.resolve("copy");
    Bitfold.compress(source, target, settings);
    Bitfold.decompress(target, copy, settings);
    assertThat(target).hasBinaryContent(Bitfold.compress(original, settings));
    assertThat(copy).hasBinaryContent(original);
    assertThat(Files.getLastModifiedTime(copy)).isEqualTo(time);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(copy)))
        .isEqualTo("rw-r-----");
    assertThat(names()).containsExactly("copy", "source", "target");
    assertThat(notes).isEmpty();
  }

  @Test
  void aTargetIsReplacedOnlyOnRequestAndNeverIfItIsTheSource() throws IOException {
    Files.writeString(target, "old");
    assertThatThrownBy(() -> Bitfold.compress(source, target, settings))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(target).hasContent("old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), source);
    assertThatThrownBy(() -> Bitfold.compress(link, source, settings, REPLACE_EXISTING))
        .hasMessageContaining("is the source itself");
    assertThatThrownBy(() -> Bitfold.compress(source, folder, settings, REPLACE_EXISTING))
        .hasMessageContaining("no regular file");
    assertThatThrownBy(() -> Bitfold.compress(source, folder.resolve("no/target"), settings))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessage(folder.resolve("no").toString());
    Bitfold.compress(source, target, settings, REPLACE_EXISTING);
    assertThat(Bitfold.decompress(Files.readAllBytes(target), settings)).isEqualTo(original);
  }

  @Test
  void damagedDataLeavesTheEarlierTarget() throws IOException {
    Files.write(source, Arrays.copyOf(Bitfold.compress(original, settings), 100_000));
    Files.writeString(target, "old");
    assertThatThrownBy(() -> Bitfold.decompress(source, target, settings, REPLACE_EXISTING))
        .isInstanceOf(TruncatedException.class);
    assertThat(target).hasContent("old");
    assertThat(names()).containsExactly("source", "target");
  }

  @Test
  void bothPathsMayLieInAnotherFileSystem() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Bitfold.compress(source, zip.getPath("packed"), settings);
      Bitfold.decompress(zip.getPath("packed"), zip.getPath("copy"), settings);
      assertThat(Files.readAllBytes(zip.getPath("copy"))).isEqualTo(original);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, shrank", "599999, shrank", "600000, overwritten", "900000, overwritten"})
  void aSourceThatIsEmptiedIsAFailureWhateverSizeItRegains(int size, String cause)
      throws IOException {
    assertThatThrownBy(() -> compressWhile(() -> Files.write(source, new byte[size])))
        .hasMessageContaining(cause);
    assertThat(names()).containsExactly("source");
  }

  @Test
  void aSourceThatGrowsGetsANote() throws IOException {
    compressWhile(() -> Files.write(source, new byte[10], APPEND));
    assertThat(Bitfold.decompress(Files.readAllBytes(target), settings))
        .isEqualTo(Arrays.copyOf(original, 600_010));
    assertThat(notes).singleElement().asString().contains("grew", "600010 bytes");
  }

  @Test
  void aSourceThatIsRenamedAndReplacedIsReadWhole() throws IOException {
    compressWhile(
        () -> {
          Files.move(source, folder.resolve("source.1"));
          Files.createFile(source);
        });
    assertThat(Bitfold.decompress(Files.readAllBytes(target), settings)).isEqualTo(original);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/proc/version", "/sys/devices/system/cpu/online"})
  void aFileThatMisstatesItsSizeIsNoChange(Path file) throws IOException {
    assumeTrue(Files.isReadable(file));
    Bitfold.compress(file, target, settings);
    assertThat(Bitfold.decompress(Files.readAllBytes(target), settings))
        .isEqualTo(Files.readAllBytes(file));
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 5000})
  void aStreamThatFailsLeavesNothingThatAReaderAccepts(int goodBytes) throws IOException {
    InputStream failing = InputStream.nullInputStream();
    failing.close();
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream(original, 0, goodBytes), failing);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> Bitfold.compress(in, out, settings)).hasMessage("Stream closed");
    assertThatThrownBy(() -> Bitfold.decompress(out.toByteArray(), settings))
        .isInstanceOf(BitfoldException.class);
  }

  @Test
  void streamsAreFlushedAndLeftOpen() throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(source);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
      Bitfold.compress(in, out, settings);
      Bitfold.compress(in, out, settings);
      try (InputStream packed = Files.newInputStream(target)) {
        Bitfold.decompress(packed, new BufferedOutputStream(copy, 1 << 20), settings);
        assertThat(packed.read()).isEqualTo(-1);
      }
    }
    assertThat(copy.toByteArray()).isEqualTo(original);
  }

  /** Makes the change when the first block is encoded, which is after the first read. */
  private void compressWhile(Change change) throws IOException {
    Files.setLastModifiedTime(source, FileTime.fromMillis(0));
    Codec meddling = spy(new HalvingCodec());
    doAnswer(
            call -> {
              change.make();
              return call.callRealMethod();
            })
        .when(meddling)
        .encoder(any());
    Bitfold.compress(source, target, settings.withRegistry(Registry.of(meddling)));
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
