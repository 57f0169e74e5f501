package org.bitfold.conformance.sizes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bitfold.MessageCoder;
import org.bitfold.Settings;
import org.bitfold.SharedDictionary;
import org.bitfold.conformance.Corpus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes of zstd are those of zstd-jni 1.5.7 at level 3. */
class MessageSizesTest {
  @ParameterizedTest
  @CsvSource({
    "access.log, 273237, 0.53",
    "HDFS.log, 49404, 0.64",
    "earthquakes.json, 97466, 0.69",
    "nginx.jsonl, 89779, 0.65",
    "weather.csv, 563719, 0.59"
  })
  void oddLinesWithADictionaryOfTheEvenOnes(String name, long zstd, double share)
      throws IOException {
    String[] lines = Files.readString(Corpus.path("records/" + name), ISO_8859_1).split("\n");
    SharedDictionary dictionary = SharedDictionary.train(everyOther(lines, 0), 65536);

    assertThat(total(everyOther(lines, 1), Settings.defaults().withDictionary(dictionary)))
        .isLessThan((long) (zstd * share));
  }

  @ParameterizedTest
  @CsvSource({
    "records/HDFS.log, 200, 223824",
    "records/HDFS.log, 4096, 74041",
    "canterbury/alice29.txt, 200, 115275",
    "canterbury/alice29.txt, 4096, 72489",
    "canterbury/kennedy.xls, 200, 443158",
    "canterbury/kennedy.xls, 4096, 174075"
  })
  void piecesWithoutADictionaryAreWithinOnePercentOfZstd(String name, int size, long zstd)
      throws IOException {
    byte[] content = Files.readAllBytes(Corpus.path(name));
    List<byte[]> pieces =
        IntStream.range(0, content.length / size)
            .mapToObj(i -> Arrays.copyOfRange(content, i * size, (i + 1) * size))
            .toList();

    assertThat(total(pieces, Settings.defaults())).isLessThan(zstd + zstd / 100);
  }

  private static List<byte[]> everyOther(String[] lines, int first) {
    return IntStream.iterate(first, i -> i < lines.length, i -> i + 2)
        .mapToObj(i -> lines[i].getBytes(ISO_8859_1))
        .toList();
  }

  private static long total(List<byte[]> messages, Settings settings) throws IOException {
    MessageCoder coder = MessageCoder.of(settings.withVerify(true));
    long total = 0;
    for (byte[] message : messages) {
      total += coder.compress(message).length;
    }
    return total;
  }
}
