package org.bitfold.conformance.sizes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bitfold.conformance.sizes.OtherProgram.run;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.bitfold.conformance.Corpus;
import org.bitfold.z.UnixCompress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Crosses the corpus with the other implementations of .Z. It needs ncompress and gzip. */
class UnixCompressCorpusTest {
  @TempDir Path folder;

  @Test
  void othersReadOursAndWeReadTheirs() throws Exception {
    cross(12);
  }

  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(ints = {10, 11, 13, 14, 15, 16})
  void soTheyDoAtEveryOtherWidth(int bits) throws Exception {
    cross(bits);
  }

  private void cross(int bits) throws Exception {
    List<Path> files = new ArrayList<>();
    // The largest files are slow, and a narrow dictionary fills as often in the smaller ones.
    for (String set : List.of("artificial", "canterbury", bits == 16 ? "silesia" : "large")) {
      files.addAll(Corpus.files(set));
    }
    files.addAll(List.of(Corpus.path("kodak/kodim01.ppm"), Corpus.path("audio/music01.wav")));
    List<String> tooLarge = new ArrayList<>();
    for (Path file : files) {
      byte[] original = Files.readAllBytes(file);
      Path ours = folder.resolve("ours.Z");
      try (OutputStream out = UnixCompress.newOutputStream(Files.newOutputStream(ours), bits)) {
        out.write(original);
      }
      byte[] theirs = run(file, "compress", "-cf", "-b" + bits);
      List<byte[]> restored =
          List.of(
              run(ours, "compress", "-dc"),
              run(ours, "gzip", "-dc"),
              new ZCompressorInputStream(new ByteArrayInputStream(Files.readAllBytes(ours)))
                  .readAllBytes(),
              UnixCompress.newInputStream(new ByteArrayInputStream(theirs)).readAllBytes());
      assertThat(restored.stream().map(bytes -> Arrays.mismatch(bytes, original)))
          .as("%s", file)
          .containsOnly(-1);
      if (Files.size(ours) > 1.01 * theirs.length) {
        tooLarge.add(file.getFileName() + ": " + Files.size(ours) + " against " + theirs.length);
      }
    }
    assertThat(tooLarge).isEmpty();
  }
}
