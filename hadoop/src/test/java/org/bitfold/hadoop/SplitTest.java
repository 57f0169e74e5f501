package org.bitfold.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.bitfold.Bitfold;
import org.bitfold.BitfoldException;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
  private static final int TRIALS =
      Integer.getInteger("trials", Boolean.getBoolean("bitfold.sweeps") ? 40 : 10);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyOffsetOfASmallFileGivesEachRecordOnce(Splits reader) throws IOException {
    File file =
        file(
            stream(),
            stream("one\ntw", "o\r", "\nthree\r", "four\n", "fi", "v"),
            stream(),
            stream("e\n\nsix"));
    List<String> expected = List.of("one", "two", "three", "four", "five", "", "six");
    for (int cut = 0; cut <= file.length(); cut++) {
      assertThat(reader.records(file, null, cut)).as("cut at %d", cut).isEqualTo(expected);
    }
    assertThat(reader.records(file, null, LongStream.range(1, file.length()).toArray()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n", "|", "<>", "<=+>"})
  void delimitersAndLongRecordsMayCrossAnyEdge(String delimiter) throws IOException {
    Random random = new Random(delimiter.hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      List<String> expected =
          random
              .ints(1 + random.nextInt(12), 0, 1000)
              .mapToObj(i -> i % 5 == 0 ? "" : Integer.toString(i).repeat(i % 7 == 0 ? 12 : 1))
              .map(
                  record ->
                      random.nextInt(4) == 0 ? record + falseStart(delimiter, random) : record)
              .toList();
      String text =
          String.join(delimiter, expected)
              + (expected.get(expected.size() - 1).isEmpty() || random.nextBoolean()
                  ? delimiter
                  : "");
      List<String> blocks = new ArrayList<>();
      for (int at = 0, end; at < text.length(); at = end) {
        end = Math.min(text.length(), at + 1 + random.nextInt(8));
        blocks.add(text.substring(at, end));
      }
      File file = file(stream(blocks.toArray(String[]::new)));
      long[] cuts =
          random
              .longs(random.nextInt(2 * blocks.size()), 1, file.length())
              .sorted()
              .distinct()
              .toArray();
      assertThat(
              (trial % 2 == 0 ? Splits.MAPRED : Splits.MAPREDUCE)
                  .records(file, delimiter.isBlank() ? null : delimiter, cuts))
          .as("%s cut at %s", blocks, Arrays.toString(cuts))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n", "<=+>", "|~|"})
  void delimitersMayCrossTheEdgesOfTheReadersBuffer(String delimiter) throws IOException {
    List<String> expected =
        new Random(1).ints(30_000, 0, 1000).mapToObj(Integer::toString).toList();
    File file =
        file(
            Bitfold.compress(
                String.join(delimiter, expected).getBytes(ISO_8859_1),
                Settings.defaults().withCodec("store").withBlockSize(20_001)));
    long[] cuts = LongStream.range(1, 5).map(i -> i * file.length() / 5).toArray();
    assertThat(Splits.MAPREDUCE.records(file, delimiter.isBlank() ? null : delimiter, cuts))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void emptyStreamsGiveNoRecords(Splits reader) throws IOException {
    assertThat(reader.records(file(stream(), stream()), null, 1, 20, 30)).isEmpty();
  }

  @Test
  void aStoredBfzInsideFoolsNoSplit() throws IOException {
    String inner = new String(stream("not\n", "these\n"), ISO_8859_1);
    File file = file(stream("first<>", inner, "<>last"));
    assertThat(Splits.MAPREDUCE.records(file, "<>", LongStream.range(1, file.length()).toArray()))
        .containsExactly("first", inner, "last");
  }

  @ParameterizedTest
  @EnumSource
  void zerosAtTheEndFailATaskUnlessTheyArePadding(Splits reader) throws IOException {
    byte[] whole = stream("one\n", "two\n");
    for (long cut = 1; cut < 511; cut += 30) {
      long[] cuts = {cut};
      assertThat(reader.records(file(Arrays.copyOf(whole, 512)), null, cuts))
          .containsExactly("one", "two");
      File wiped = file(Arrays.copyOf(whole, 511));
      assertThatThrownBy(() -> reader.records(wiped, null, cuts))
          .hasMessageContaining("multiple of 512");
    }
  }

  @Test
  void anyChangedByteCutOrLostBlockFailsATask() throws IOException {
    byte[] whole = stream("one\n", "two\n", "six\n", "ten\n");
    String text = new String(whole, ISO_8859_1);
    int second = text.indexOf("one\n") + 4;
    List<byte[]> damaged = new ArrayList<>();
    damaged.add(
        (text.substring(0, second) + text.substring(text.indexOf("two\n") + 4))
            .getBytes(ISO_8859_1));
    for (int at = 0; at < whole.length; at++) {
      damaged.add(Arrays.copyOf(whole, at));
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      damaged.add(changed);
    }
    for (byte[] bytes : damaged) {
      File file = file(bytes);
      long[] cuts =
          LongStream.iterate(second, cut -> cut < bytes.length, cut -> cut + 45).toArray();
      assertThatThrownBy(() -> Splits.MAPRED.records(file, null, cuts))
          .isInstanceOf(BitfoldException.class);
    }
  }

  @Test
  void aSplitReadsItsOwnBytesAndAtMostTwoBlocksMore() throws IOException {
    String text =
        new Random(1).longs(400_000).mapToObj(Long::toHexString).collect(Collectors.joining("\n"));
    int blockSize = 64 << 10;
    File file =
        file(
            Bitfold.compress(
                text.getBytes(ISO_8859_1), Settings.defaults().withBlockSize(blockSize)));
    FileSystem.getLocal(new Configuration());
    for (int splits : new int[] {1, 4, 16}) {
      long before = bytesRead();
      assertThat(
              Splits.MAPREDUCE.records(
                  file,
                  null,
                  LongStream.range(1, splits).map(i -> i * file.length() / splits).toArray()))
          .hasSize(400_000);
      assertThat(bytesRead() - before)
          .isBetween(file.length(), file.length() + (splits - 1L) * 2 * blockSize);
    }
  }

  /** Returns a start of the delimiter that is not itself the end of a record. */
  private static String falseStart(String delimiter, Random random) {
    return delimiter.isBlank() ? "" : delimiter.substring(0, random.nextInt(delimiter.length()));
  }

  private static long bytesRead() {
    return FileSystem.getGlobalStorageStatistics().get("file").getLong("bytesRead");
  }

  private static byte[] stream(String... blocks) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new BitfoldOutputStream(packed, Settings.defaults().withCodec("store"))) {
      for (String block : blocks) {
        out.write(block.getBytes(ISO_8859_1));
        out.flush();
      }
    }
    return packed.toByteArray();
  }

  private File file(byte[]... streams) throws IOException {
    Path file = folder.resolve("lines.bfz");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (byte[] stream : streams) {
        out.write(stream);
      }
    }
    return file.toFile();
  }
}
