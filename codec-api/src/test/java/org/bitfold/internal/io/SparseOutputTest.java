package org.bitfold.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseOutputTest {
  @ParameterizedTest
  @CsvSource({"WRITE, 0", "WRITE, 30000", "APPEND, 100"})
  void theFileHoldsWhatWasWrittenWhateverItHeldBefore(
      StandardOpenOption mode, int earlierLength, @TempDir Path folder) throws IOException {
    Random random = new Random(1);
    byte[] earlier = new byte[earlierLength];
    Arrays.fill(earlier, (byte) 7);
    for (int trial = 0; trial < 40; trial++) {
      byte[] content = new byte[40_000 + random.nextInt(20_000)];
      random.ints(random.nextInt(8), 0, content.length).forEach(at -> content[at] = 1);
      Path file = Files.write(folder.resolve("f" + trial), earlier);
      try (FileChannel channel = FileChannel.open(file, mode)) {
        SparseOutput out = new SparseOutput(channel, true);
        for (int at = 0; at < content.length; ) {
          int length = Math.min(content.length - at, random.nextInt(1 << random.nextInt(16)) + 1);
          out.write(content, at, length);
          at += length;
        }
        out.flush();
      }
      ByteArrayOutputStream expected = new ByteArrayOutputStream();
      expected.write(earlier, 0, mode == StandardOpenOption.APPEND ? earlierLength : 0);
      expected.write(content);
      assertThat(file).hasBinaryContent(expected.toByteArray());
    }
  }
}
