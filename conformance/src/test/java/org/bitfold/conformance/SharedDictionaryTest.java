package org.bitfold.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.bitfold.Bitfold;
import org.bitfold.CorruptDataException;
import org.bitfold.DictionaryMismatchException;
import org.bitfold.MessageCoder;
import org.bitfold.NewerVersionException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Recovery;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.conformance.made.Messages;
import org.bitfold.gzip.GzipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedDictionaryTest {
  private static final List<byte[]> SAMPLES = Messages.orders(new Random(1), 500);
  private static final SharedDictionary DICTIONARY = SharedDictionary.train(SAMPLES, 2048);
  private static final Settings SHARED = Settings.defaults().withDictionary(DICTIONARY);

  private final Random random = new Random(2);

  @Test
  void itIsTheSameEachTimeAndIsNamedByItsHash() throws IOException, NoSuchAlgorithmException {
    byte[] saved = DICTIONARY.toBytes();
    SharedDictionary loaded = SharedDictionary.fromBytes(saved);
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(saved));
    Arrays.fill(saved, (byte) 0);

    assertThat(loaded).isEqualTo(DICTIONARY).isEqualTo(SharedDictionary.train(SAMPLES, 2048));
    assertThat(loaded).isNotEqualTo(SharedDictionary.train(SAMPLES, 2047));
    assertThat(loaded.id()).isEqualTo(hash.substring(0, 12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 1500, 70_000})
  void anySamplesGiveAUsableDictionaryWithinTheSize(int maxSize) throws IOException {
    byte[] skewed = new byte[100_000];
    for (int i = 1; i < skewed.length; i++) {
      // Each byte has followers of its own, which asks for many large code tables.
      skewed[i] = (byte) (31 * skewed[i - 1] + random.nextInt(1 << random.nextInt(9)));
    }
    for (List<byte[]> samples :
        List.of(
            List.of(new byte[1]),
            List.of(new byte[0], SAMPLES.get(0)),
            List.of(new byte[200_000]),
            Collections.nCopies(2, skewed),
            Collections.nCopies(40, SAMPLES.get(0)),
            Messages.ofEveryForm(random))) {
      SharedDictionary trained = SharedDictionary.train(samples, maxSize);
      MessageCoder coder = MessageCoder.of(SHARED.withDictionary(trained));

      assertThat(trained.toBytes().length).isLessThanOrEqualTo(maxSize);
      for (byte[] message : Messages.ofEveryForm(random)) {
        assertThat(coder.decompress(coder.compress(message))).isEqualTo(message);
      }
    }
  }

  @Test
  void noSamplesOrASizeOutOfRangeAreRefused() {
    assertThatThrownBy(() -> SharedDictionary.train(List.of(), 4096))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("no samples were given");
    assertThatThrownBy(() -> SharedDictionary.train(List.of(new byte[0], new byte[0]), 4096))
        .hasMessageEndingWith("every sample is empty");
    assertThatThrownBy(() -> SharedDictionary.train(SAMPLES, 1023))
        .hasMessageContaining("from 1024 to 4194304");
  }

  @Test
  void damageAndOtherFilesAreNamed() {
    byte[] saved = DICTIONARY.toBytes();
    for (int at = 0; at < saved.length; at += 1 + at / 16) {
      byte[] cut = Arrays.copyOf(saved, at);
      byte[] changed = saved.clone();
      changed[at] ^= 8;
      for (byte[] damaged : List.of(cut, changed)) {
        assertThatThrownBy(() -> SharedDictionary.fromBytes(damaged))
            .isInstanceOf(at < 4 ? NotBitfoldException.class : CorruptDataException.class)
            .hasMessageContaining("dictionary");
      }
    }
    byte[] newer = Arrays.copyOf(saved, saved.length - 4);
    newer[4] = 2;
    assertThatThrownBy(() -> SharedDictionary.fromBytes(Messages.sealed(newer, 0)))
        .isInstanceOf(NewerVersionException.class);
    assertThatThrownBy(() -> SharedDictionary.fromBytes(HexFormat.of().parseHex("37a430ec0102")))
        .hasMessageContaining("zstd");
    assertThatThrownBy(() -> SharedDictionary.fromBytes(Bitfold.compress(saved)))
        .hasMessageEndingWith("a .bfz file");
    assertThatThrownBy(() -> Bitfold.decompress(saved))
        .hasMessageEndingWith("a Bitfold dictionary");
  }

  @Test
  void aStreamUsesItAndThenNeedsIt(@TempDir Path folder) throws IOException {
    byte[] content = Messages.join(Messages.orders(random, 30));
    Settings settings = SHARED.withBlockSize(1024).withThreads(2).withVerify(true);
    byte[] packed = Bitfold.compress(content, settings);
    Path file = Files.write(folder.resolve("orders.bfz"), packed);
    SharedDictionary other = SharedDictionary.train(SAMPLES, 1024);

    assertThat(packed.length)
        .isLessThan(
            Bitfold.compress(content, Settings.defaults().withBlockSize(1024)).length * 2 / 3);
    assertThat(Bitfold.decompress(packed, settings)).isEqualTo(content);
    try (InputStream in = Channels.newInputStream(Bitfold.open(file, SHARED))) {
      assertThat(in.readAllBytes()).isEqualTo(content);
    }
    assertThat(Bitfold.list(file).dictionaries()).containsExactly(DICTIONARY.id());
    assertThat(recover(file, SHARED).losses()).isEmpty();
    assertThat(recover(file, Settings.defaults()).losses())
        .first()
        .asString()
        .contains("missing dictionary", DICTIONARY.id());
    assertThatThrownBy(() -> Bitfold.decompress(packed))
        .isInstanceOfSatisfying(
            DictionaryMismatchException.class,
            e -> assertThat(e.needed()).isEqualTo(DICTIONARY.id()));
    assertThatThrownBy(() -> Bitfold.decompress(packed, settings.withDictionary(other)))
        .isInstanceOf(DictionaryMismatchException.class)
        .hasMessageContainingAll(DICTIONARY.id(), other.id());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1_500_000})
  void itIsUsedWhereverALongBlockResemblesItsSamples(int otherBytes) throws IOException {
    byte[] sample = randomLetters(430_000);
    Settings settings =
        Settings.defaults()
            .withDictionary(SharedDictionary.train(List.of(sample, sample, sample), 1 << 20));
    // These repeats lie too far apart for the dictionary's own codec.
    byte[] repeated = randomLetters(otherBytes / 5);
    byte[] other = Messages.join(Collections.nCopies(5, repeated));
    byte[] content = Messages.join(List.of(sample, other));
    byte[] packed = Bitfold.compress(content, settings);
    // Each edge of a stretch may cost a piece of 64 KiB.
    assertThat(packed.length)
        .isLessThan(Bitfold.compress(other).length + (otherBytes == 0 ? 5000 : 45_000));
    assertThat(Bitfold.decompress(packed, settings)).isEqualTo(content);
  }

  private byte[] randomLetters(int count) {
    byte[] letters = new byte[count];
    for (int i = 0; i < count; i++) {
      letters[i] = (byte) ('a' + random.nextInt(26));
    }
    return letters;
  }

  @Test
  void aStreamIsNeverLargerForItAndNeedsItOnlyIfItGains() throws IOException {
    List<Integer> needs = new ArrayList<>();
    for (byte[] content : Messages.ofEveryForm(random)) {
      byte[] with = Bitfold.compress(content, SHARED);
      byte[] without = Bitfold.compress(content);
      needs.add(Bitfold.list(new ByteArrayInputStream(with)).dictionaries().size());

      assertThat(with.length).isLessThanOrEqualTo(without.length);
      assertThat(needs.get(needs.size() - 1)).isEqualTo(with.length < without.length ? 1 : 0);
    }
    assertThat(needs).contains(0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1022, 1500})
  void noBlockFromASavedDictionaryOnNeedsOne(int start, @TempDir Path folder) throws IOException {
    byte[] orders = Messages.join(Messages.orders(random, 20));
    byte[] archive =
        Messages.join(List.of(Arrays.copyOf(orders, start), DICTIONARY.toBytes(), orders));
    byte[] packed = Bitfold.compress(archive, SHARED.withBlockSize(1024).withThreads(2));

    // The first bytes of the magic number may lie in a block before.
    int known = start % 1024 > 1020 ? 1024 : start;
    Path file = Files.write(folder.resolve("archive.bfz"), packed);
    try (InputStream in = Channels.newInputStream(Bitfold.open(file).position(known))) {
      assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(archive, known, archive.length));
    }
    assertThat(Bitfold.list(file).dictionaries()).hasSize(start == 0 ? 0 : 1);
  }

  @Test
  void aWriterThatCannotUseItSaysSo() {
    assertThatThrownBy(() -> Bitfold.compress(new byte[9], SHARED.withCodec("huffman")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("must be auto");
    assertThatThrownBy(() -> new GzipOutputStream(OutputStream.nullOutputStream(), SHARED))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("dictionary");
  }

  private static Recovery recover(Path file, Settings settings) throws IOException {
    return Bitfold.recover(file, Channels.newChannel(new ByteArrayOutputStream()), settings);
  }
}
