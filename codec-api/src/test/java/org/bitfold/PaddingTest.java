package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bitfold.TestData.doubled;
import static org.bitfold.TestData.join;
import static org.bitfold.TestData.smallBlocks;
import static org.bitfold.TestData.zeroed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Zeros may fill the file to a multiple of 512 bytes after the last stream, and nothing else may.
 */
class PaddingTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final Settings settings = smallBlocks().withNotes(notes::add);
  private final byte[] original = doubled(5000, 1);

  @ParameterizedTest
  @ValueSource(ints = {512, 10_240, 307_200})
  void everyReaderAcceptsPaddingAndThoseThatCheckItAllMentionIt(int tapeBlock) throws IOException {
    byte[] packed = Bitfold.compress(original, settings);
    int zeros = tapeBlock - packed.length % tapeBlock;
    assertEveryReaderGives(original, Arrays.copyOf(packed, packed.length + zeros));
    assertThat(notes).hasSize(3).allMatch(note -> note.contains("by " + zeros + " zero byte"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 64, 512, 300_000})
  void otherZerosAreDamage(int zeros) throws IOException {
    byte[] packed = Bitfold.compress(original, settings);
    byte[] file = Arrays.copyOf(packed, packed.length + zeros);
    assertEveryReaderRefuses(file, zeros + " zero byte");
    assertThatThrownBy(() -> Bitfold.list(new ByteArrayInputStream(file)))
        .hasMessageContaining("multiple of 512");
    for (int threads : new int[] {1, 3}) {
      InputStream in =
          new BitfoldInputStream(new ByteArrayInputStream(file), settings.withThreads(threads));
      assertThat(in.readNBytes(original.length)).isEqualTo(original);
      assertThat(in.available()).isOne();
      assertThatThrownBy(in::read).isInstanceOf(CorruptDataException.class);
    }
  }

  @Test
  void aTrailersOwnZerosAreNoPadding() throws IOException {
    byte[] content = {};
    byte[] packed = {1};
    for (int length = 1; packed[packed.length - 1] != 0; length++) {
      content = doubled(length, length);
      packed = Bitfold.compress(content, settings);
    }
    assertEveryReaderGives(content, packed);
    assertThat(notes).isEmpty();
    assertEveryReaderGives(content, Arrays.copyOf(packed, 10_240));
    String zeros = "by " + (10_240 - packed.length) + " zero bytes";
    assertThat(notes).hasSize(3).allMatch(note -> note.contains(zeros));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void paddingDoesNotCountAsAvailable(int threads) throws IOException {
    byte[] large = doubled(3 << 20, 2);
    byte[] packed = Bitfold.compress(large, settings.withBlockSize(1 << 20));
    int zeros = 10_240 - packed.length % 512;
    InputStream padded = new ByteArrayInputStream(Arrays.copyOf(packed, packed.length + zeros));
    try (InputStream in = new BitfoldInputStream(padded, settings.withThreads(threads))) {
      assertThat(in.readNBytes(large.length)).isEqualTo(large);
      assertThat(in.available()).isZero();
      assertThat(in.read()).isEqualTo(-1);
    }
    assertThat(notes).singleElement().asString().contains(zeros + " zero bytes");
  }

  @Test
  void zerosBeforeAnythingElseAreAnError() throws IOException {
    byte[] packed = Bitfold.compress(original, settings);
    assertEveryReaderRefuses(join(List.of(packed, new byte[500], packed)), "");
    assertEveryReaderRefuses(
        join(List.of(packed, new byte[500], new byte[] {1}, new byte[500])),
        "500 zero bytes, then other bytes");
  }

  @Test
  void aWipedEndOfAStreamIsNoPadding() throws IOException {
    byte[] packed = Bitfold.compress(original, settings);
    byte[] twice = join(List.of(packed, packed));
    for (int kept = 0; kept < packed.length - Integer.BYTES; kept += 37) {
      assertEveryReaderRefuses(zeroed(twice, packed.length + kept, twice.length), "");
    }
  }

  private void assertEveryReaderGives(byte[] content, byte[] packed) throws IOException {
    Path file = Files.write(folder.resolve("f"), packed);
    assertThat(Bitfold.decompress(packed, settings)).isEqualTo(content);
    try (InputStream in = new BitfoldInputStream(Files.newInputStream(file), settings);
        SeekableByteChannel channel = Bitfold.open(file, settings)) {
      assertThat(in.readAllBytes()).isEqualTo(content);
      assertThat(Channels.newInputStream(channel).readAllBytes()).isEqualTo(content);
    }
    for (Summary summary :
        List.of(Bitfold.list(file), Bitfold.list(new ByteArrayInputStream(packed)))) {
      assertThat(summary.originalSize()).isEqualTo(content.length);
      assertThat(summary.compressedSize()).isEqualTo(packed.length);
    }
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    assertThat(Bitfold.recover(file, Channels.newChannel(saved), settings).losses()).isEmpty();
    assertThat(saved.toByteArray()).isEqualTo(content);
  }

  private void assertEveryReaderRefuses(byte[] packed, String cause) throws IOException {
    Path file = Files.write(folder.resolve("f"), packed);
    assertThatThrownBy(() -> Bitfold.decompress(packed, settings))
        .isInstanceOf(BitfoldException.class)
        .hasMessageContaining(cause);
    assertThatThrownBy(() -> Bitfold.list(file))
        .isInstanceOf(BitfoldException.class)
        .hasMessageContaining(cause);
    assertThat(
            Bitfold.recover(file, Channels.newChannel(new ByteArrayOutputStream()), settings)
                .losses())
        .isNotEmpty();
    assertThat(notes).isEmpty();
  }
}
