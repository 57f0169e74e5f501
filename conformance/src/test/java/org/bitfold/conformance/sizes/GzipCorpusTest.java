package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.sizes.OtherProgram.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.bitfold.Settings;
import org.bitfold.conformance.Corpus;
import org.bitfold.gzip.GzipInputStream;
import org.bitfold.gzip.GzipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Crosses the corpus with gzip, pigz, bgzip, libdeflate and Python, which must be installed. */
class GzipCorpusTest {
  private static final String PYTHON =
      "import gzip, sys; sys.stdout.buffer.write(gzip.%s(sys.stdin.buffer.read()))";

  @TempDir Path folder;

  /** The sizes here and below are the totals of gzip 1.12 at that level, each file alone. */
  @ParameterizedTest
  @CsvSource({"silesia, 15087973", "records, 2968726"})
  void levelSixIsNoLargerThanGzips(String set, long gzipSize) throws IOException {
    assertThat(total(set, 6)).isLessThanOrEqualTo(gzipSize);
  }

  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({"silesia, 14994803", "records, 2844955"})
  void levelNineIsThreePercentBelowGzips(String set, long gzipSize) throws IOException {
    assertThat(total(set, 9)).isLessThanOrEqualTo(gzipSize * 97 / 100);
  }

  private static long total(String set, int level) throws IOException {
    long total = 0;
    for (Path file : Corpus.files(set)) {
      byte[] original = Files.readAllBytes(file);
      byte[] packed = gzip(original, level);
      byte[] back = new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
      assertThat(Arrays.mismatch(back, original)).as("%s", file).isEqualTo(-1);
      total += packed.length;
    }
    return total;
  }

  @Tag("sweep")
  @ParameterizedTest
  @CsvSource({
    "artificial/a.txt, 6",
    "artificial/aaa.txt, 9",
    "canterbury/kennedy.xls, 1",
    "canterbury/sum, 8",
    "kodak/kodim01.ppm, 3",
    "records/species.csv, 7"
  })
  void othersReadOursAndWeReadTheirs(String name, int level) throws Exception {
    Path file = Corpus.path(name);
    byte[] original = Files.readAllBytes(file);
    Path ours = Files.write(folder.resolve("ours.gz"), gzip(original, level));
    for (byte[] restored :
        List.of(
            run(ours, "gzip", "-dc"),
            run(ours, "pigz", "-dc"),
            run(ours, "bgzip", "-dc"),
            run(ours, "libdeflate-gzip", "-dc"),
            run(ours, "python3", "-c", PYTHON.formatted("decompress")))) {
      assertThat(Arrays.mismatch(restored, original)).isEqualTo(-1);
    }
    for (byte[] theirs :
        List.of(
            run(file, "gzip", "-c", "-" + level, file.toString()),
            run(file, "gzip", "-c", "--rsyncable"),
            run(file, "pigz", "-c", "--comment", "a comment", "-" + level, file.toString()),
            run(file, "pigz", "-c", "-0"),
            run(file, "pigz", "-c", "--rle"),
            run(file, "bgzip", "-c"),
            run(file, "libdeflate-gzip", "-c", "-" + (level + 3)),
            run(file, "python3", "-c", PYTHON.formatted("compress")))) {
      byte[] restored = new GzipInputStream(new ByteArrayInputStream(theirs)).readAllBytes();
      assertThat(Arrays.mismatch(restored, original)).isEqualTo(-1);
    }
  }

  private static byte[] gzip(byte[] original, int level) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new GzipOutputStream(packed, Settings.defaults().withLevel(level).withThreads(2))) {
      out.write(original);
    }
    return packed.toByteArray();
  }
}
