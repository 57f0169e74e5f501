package org.bitfold.conformance.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bitfold.Bitfold;
import org.bitfold.CorruptDataException;
import org.bitfold.FileFormat;
import org.bitfold.LimitExceededException;
import org.bitfold.NotBitfoldException;
import org.bitfold.Registry;
import org.bitfold.Search;
import org.bitfold.Settings;
import org.bitfold.TruncatedException;
import org.bitfold.conformance.Corpus;
import org.bitfold.conformance.made.RecordFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final int BLOCK = 96 << 10;
  private static final Settings SMALL_BLOCKS =
      Settings.defaults().withBlockSize(BLOCK).withCodec("columns");
  private static final String LOG =
      new String(RecordFiles.LOG.generate(new Random(1), 9000), ISO_8859_1);

  @TempDir Path folder;

  /** The file has several streams, which end in mid-line, and blocks of other codecs. */
  @ParameterizedTest
  @EnumSource
  void everySearchEqualsThePlainOne(RecordFiles kind) throws IOException {
    Random random = new Random(kind.name().hashCode());
    byte[] whole = kind.generate(random, kind == RecordFiles.THOUSAND_COLUMNS ? 100 : 8000);
    byte[] original = Arrays.copyOf(whole, Math.min(whole.length, 6 * BLOCK) - random.nextInt(2));
    for (int i = 0; i < 20; i++) {
      original[random.nextInt(original.length)] = (byte) random.nextInt(256);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    List<Integer> seams = new ArrayList<>();
    for (int at = 0; at < original.length; ) {
      int end =
          Math.min(
              original.length,
              at + (seams.size() % 4 == 2 ? random.nextInt(9) : BLOCK + random.nextInt(BLOCK)));
      file.write(
          Bitfold.compress(
              Arrays.copyOfRange(original, at, end),
              SMALL_BLOCKS.withCodec(seams.size() == 4 ? "lz77" : "columns")));
      seams.addAll(seams.isEmpty() ? List.of(BLOCK, end) : List.of(end));
      at = end;
    }
    long skipped = compare(original, file.toByteArray(), seams, random, 30);
    // In the others a line spans many blocks, or a block is too short for so many columns.
    if (kind == RecordFiles.CSV || kind.name().matches("LOG.*|JSON_LINES|INDENTED_JSON")) {
      assertThat(skipped).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"records", "exports"})
  void soDoesEverySearchOfTheCorpus(String folderName) throws IOException {
    Random random = new Random(1);
    long skipped = 0;
    for (Path path : Corpus.files(folderName)) {
      byte[] original = Files.readAllBytes(path);
      byte[] file = Bitfold.compress(original, Settings.defaults().withBlockSize(4 * BLOCK));
      skipped += compare(original, file, List.of(4 * BLOCK, original.length), random, 8);
    }
    assertThat(skipped).isGreaterThan(10);
  }

  @Test
  void shortTextsInShortBlocksGiveThePlainResultInEveryFormat() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      byte[] original = new byte[1 + random.nextInt(4000)];
      int lineLength = 1 << (1 + random.nextInt(11));
      for (int i = 0; i < original.length; i++) {
        original[i] =
            (byte)
                (random.nextInt(lineLength) == 0 ? '\n' : "abAB\0\u00ff".charAt(random.nextInt(6)));
      }
      compare(original, original, List.of(0), random, 5);
      for (FileFormat format : Registry.installed().formats()) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        format.write(
            new ByteArrayInputStream(original), file, Settings.defaults().withBlockSize(1024));
        compare(original, file.toByteArray(), List.of(1024, 2048), random, 5);
      }
    }
  }

  @Test
  void aRareLineCostsOnlyItsOwnBlock() throws IOException {
    int at = LOG.indexOf('\n', 5 * BLOCK / 2) + 1;
    Path file =
        write(
            "log.bfz",
            pack(LOG.substring(0, at) + "a segfault\n" + LOG.substring(at, 5 * BLOCK - 100)));
    List<Search.Line> lines = new ArrayList<>();
    try (ReadableByteChannel channel = Files.newByteChannel(file)) {
      Search.Blocks blocks = Search.of("segfault").in(channel, lines::add);
      assertThat(channel.isOpen()).isTrue();
      assertThat(blocks.decoded()).isEqualTo(1);
      assertThat(blocks.ruledOut() + blocks.readInPart())
          .isEqualTo(Bitfold.list(file).blocks() - 1);
    }
    assertThat(lines)
        .singleElement()
        .extracting(Search.Line::text, Search.Line::offset)
        .containsExactly("a segfault", (long) at);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void damageInASkippedBlockIsAnErrorUnlessTheVisitorStoppedBefore(int threads) throws IOException {
    byte[] file = pack(LOG);
    file[file.length / 2] ^= 1;
    Path path = write("log.bfz", file);
    Settings settings = Settings.defaults().withThreads(threads);
    assertThatThrownBy(() -> Search.of("segfault").withSettings(settings).in(path, line -> true))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("checksum");
    List<Search.Line> lines = new ArrayList<>();
    Search.of("").withSettings(settings).in(path, line -> lines.add(line) && lines.size() < 3);
    assertThat(lines).extracting(Search.Line::number).containsExactly(1L, 2L, 3L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aSeriesGivesWhatEachFileGivesAlone(int threads) throws IOException {
    Random random = new Random(threads);
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      int length = random.nextInt(i % 5 == 0 ? 5 * BLOCK : BLOCK);
      String text = LOG.substring(i, i + (i == 3 ? 0 : length));
      byte[] content = i % 11 == 9 ? text.getBytes(ISO_8859_1) : pack(text);
      content[content.length / 2] ^= (byte) (i % 7 == 6 ? 1 : 0);
      files.add(i == 17 ? folder.resolve("gone.bfz") : write(i + (i == 20 ? "" : ".bfz"), content));
    }
    Search search =
        Search.of("77").withContext(1, 1).withSettings(Settings.defaults().withThreads(threads));
    Search.Series series = search.inEach(files);
    // Some files are left out, and one is searched again.
    for (int i = 0; i < files.size(); i += i == 30 ? 1 : 1 + random.nextInt(9) / 7) {
      for (int index : i == 31 ? List.of(i, 1) : List.of(i)) {
        assertThat(outcome(visitor -> series.in(index, visitor)))
            .isEqualTo(outcome(visitor -> search.in(files.get(index), visitor)));
      }
    }
  }

  @Test
  void aSeriesReadsSmallFilesBeforeTheirTurn() throws IOException {
    List<Path> files = List.of(write("a.bfz", pack("a\n")), write("b.bfz", pack("b")));
    Search.Series series =
        Search.of("").withSettings(Settings.defaults().withThreads(2)).inEach(files);
    List<Search.Line> lines = new ArrayList<>();
    series.in(0, lines::add);
    Files.delete(files.get(1));
    series.in(1, lines::add);
    assertThat(lines).extracting(Search.Line::text).containsExactly("a", "b");
  }

  private interface Run {
    Search.Blocks with(Search.Visitor visitor) throws IOException;
  }

  private static List<String> outcome(Run run) {
    List<String> told = new ArrayList<>();
    try {
      run.with(line -> told.add(line.offset() + " " + line));
    } catch (IOException e) {
      told.add(e.toString());
    }
    return told;
  }

  @Test
  void oneOfManyStringsIsFoundAcrossTwoBlocks() throws IOException {
    Search search =
        Search.of(
            IntStream.range(0, 20).mapToObj(i -> "<" + "x".repeat(i) + ">").toArray(String[]::new));
    String longest = "<" + "x".repeat(19) + ">";
    for (int before = 1; before < longest.length(); before++) {
      byte[] text = (".".repeat(1024 - before) + longest + ".".repeat(1000)).getBytes(ISO_8859_1);
      List<Search.Line> lines = new ArrayList<>();
      search.in(
          new ByteArrayInputStream(Bitfold.compress(text, Settings.defaults().withBlockSize(1024))),
          lines::add);
      assertThat(lines).hasSize(1);
    }
  }

  @Test
  void whatOnlyLooksPlainIsRefused() throws IOException {
    byte[] file = pack(LOG);
    assertRefused("cut.bfz", Arrays.copyOf(file, file.length - 9), TruncatedException.class);
    assertRefused("empty.bfz", new byte[0], NotBitfoldException.class);
    assertRefused("zstd", HexFormat.of().parseHex("28b52ffd0000"), NotBitfoldException.class);
    file[0] ^= 1;
    assertRefused("unnamed", file, CorruptDataException.class);
    Arrays.fill(file, 0, 512, (byte) 0);
    assertRefused("zeroed.bfz", file, NotBitfoldException.class);
  }

  @Test
  void theOutputLimitCountsSkippedBlocksAndHoldsForEachFile() throws IOException {
    Path file = write("log.bfz", pack(LOG));
    Search enough = Search.of(" ").withSettings(Settings.defaults().withMaxOutput(LOG.length()));
    assertThat(enough.in(file, line -> true)).isEqualTo(enough.in(file, line -> true));
    assertThatThrownBy(
            () ->
                Search.of("segfault")
                    .withSettings(Settings.defaults().withMaxOutput(LOG.length() - 1))
                    .in(file, line -> true))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aFileKeepsItsGuideForGood() throws IOException {
    byte[] file = Files.readAllBytes(Path.of("src/test/fixtures/columns-guide.bfz"));
    byte[] original = Bitfold.decompress(file);
    assertThat(compare(original, file, List.of(1 << 16, 1 << 17), new Random(1), 100))
        .isGreaterThan(30);
  }

  private void assertRefused(String name, byte[] content, Class<?> type) throws IOException {
    Path file = write(name, content);
    assertThatThrownBy(() -> Search.of("segfault").in(file, line -> true)).isInstanceOf(type);
  }

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static byte[] pack(String text) throws IOException {
    return Bitfold.compress(text.getBytes(ISO_8859_1), SMALL_BLOCKS);
  }

  /** Returns how many blocks the searches skipped. */
  private static long compare(
      byte[] original, byte[] file, List<Integer> seams, Random random, int rounds)
      throws IOException {
    String text = new String(original, ISO_8859_1);
    long skipped = 0;
    for (int round = 0; round < rounds; round++) {
      PlainSearch search =
          PlainSearch.random(random, text, seams.get(random.nextInt(seams.size())));
      List<String> found = new ArrayList<>();
      Search.Blocks blocks = search.run(file, 1 + round % 3, found);
      assertThat(found.equals(search.expected(text))).as("%s", search).isTrue();
      skipped += blocks.ruledOut() + blocks.readInPart();
    }
    return skipped;
  }
}
