package org.bitfold.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.bitfold.BitfoldOutputStream;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where reads end, on any Hadoop. {@link SplitTest} shows on an old one that this suffices. */
class WholeDelimiterInputTest {
  private static final long WHOLE_FILE = Long.MAX_VALUE;
  private static final long FIRST_BLOCK = 1;

  @TempDir Path folder;
  private final Configuration conf = new Configuration(false);

  @ParameterizedTest
  @ValueSource(strings = {"textinputformat.record.delimiter", "lineSep", "linesep"})
  void aDelimiterAcrossBlocksIsReadInOnePiece(String key) throws IOException {
    conf.set(key, "<=>");
    assertThat(reads(WHOLE_FILE, 100, "a<", "=", ">b<", "c<"))
        .containsExactly("a", "<=>b", "<c", "<");
  }

  @Test
  void aReadStopsShortOfADelimiterThatDoesNotFit() throws IOException {
    conf.set("lineSep", "<=>");
    assertThat(reads(WHOLE_FILE, 4, "ab<=>cd")).containsExactly("ab", "<=>c", "d");
  }

  @Test
  void aReadEndsWithItsSplitEvenInsideADelimiter() throws IOException {
    conf.set("lineSep", "<>");
    assertThat(reads(FIRST_BLOCK, 100, "a<", ">b<", ">c")).containsExactly("a", "<", ">b", "<>c");
  }

  @Test
  void aCarriageReturnIsReadWithTheNextByteWhereThereIsRoom() throws IOException {
    assertThat(reads(WHOLE_FILE, 3, "a\r", "b", "\r\r\r\rc"))
        .containsExactly("a", "\rb", "\r\r\r", "\rc");
  }

  @Test
  void sparksSeparatorIsTakenInSparksEncoding() throws IOException {
    conf.set("lineSep", "\n");
    conf.set("encoding", "UTF-16LE");
    conf.set("charset", "no such thing");
    assertThat(reads(WHOLE_FILE, 100, "a\0\n", "\0b\0")).containsExactly("a\0", "\n\0b\0");
  }

  @Test
  void bytesThatAreHeldBackCountAsAvailable() throws IOException {
    conf.set("lineSep", "<=>");
    try (InputStream in = open(WHOLE_FILE, "ab<=>cd")) {
      assertThat(in.read(new byte[4])).isEqualTo(2);
      assertThat(in.available()).isEqualTo(5);
    }
  }

  private List<String> reads(long end, int room, String... blocks) throws IOException {
    List<String> reads = new ArrayList<>();
    try (InputStream in = open(end, blocks)) {
      byte[] buffer = new byte[room];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        reads.add(new String(buffer, 0, count, ISO_8859_1));
      }
    }
    return reads;
  }

  private InputStream open(long end, String... blocks) throws IOException {
    Path file = folder.resolve("blocks.bfz");
    try (OutputStream out = new BitfoldOutputStream(Files.newOutputStream(file))) {
      for (String block : blocks) {
        out.write(block.getBytes(ISO_8859_1));
        out.flush();
      }
    }
    InputStream raw = FileSystem.getLocal(conf).open(new org.apache.hadoop.fs.Path(file.toUri()));
    return new WholeDelimiterInput(
        new SplitInput(raw, 0, end, Settings.defaults()), new RecordDelimiters(conf));
  }
}
