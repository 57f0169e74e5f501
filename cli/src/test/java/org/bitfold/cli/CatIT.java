package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatIT extends ProcessTestBase {
  @Test
  void itJoinsTheOriginalsOfEveryFormat() throws Exception {
    shell.ok("bitfold -q f; gzip -k f; bitfold cat f.bfz - f f.gz < f.bfz | cmp - <(cat f f f f)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"seq 30000", "seq 30000; printf end", "printf '\\n\\n'", "true"})
  void itsLastLinesAreThoseOfTail(String writer) throws Exception {
    shell.ok("(" + writer + ") > g; bitfold -q --block-size 4K g; gzip -k g");
    for (int lines : new int[] {0, 1, 20_000, 99_999}) {
      shell.ok(
          "bitfold cat --tail %1$d g.bfz g.gz g - < g.bfz | cmp - <(tail -qn %1$d g g g g)"
              .formatted(lines));
    }
  }

  @Test
  void theLastLinesNeedNoEarlierBlock() throws Exception {
    shell.ok(
        "bitfold -q --block-size 16K f; printf XY | dd of=f.bfz bs=1 seek=60 conv=notrunc 2>&1");
    assertThat(shell.ok("bitfold cat --tail 2 f.bfz")).isEqualTo("19999\n20000\n");
    assertThat(shell.fails(1, "bitfold cat f.bfz")).contains("checksum");
  }

  @Test
  void aShortFirstLineIsNotHeldBack() throws Exception {
    Process cat = shell.start("bitfold cat");
    try (BufferedReader out = cat.inputReader(UTF_8);
        OutputStream in = cat.getOutputStream()) {
      in.write("a\n".getBytes(UTF_8));
      in.flush();
      assertThat(out.readLine()).isEqualTo("a");
    }
    assertThat(cat.waitFor()).isZero();
  }

  @Test
  void compressedBytesAreNeverTakenForTheOriginal() throws Exception {
    assertThat(shell.fails(1, "printf BZh9 | bitfold cat")).contains("a bzip2 file");
    assertThat(shell.fails(1, "cp f g.bfz; bitfold cat g.bfz"))
        .contains("not in an installed format");
    assertThat(shell.fails(1, "bitfold -c f | tail -c +2 | bitfold cat")).contains("damaged");
    assertThat(shell.fails(2, "bitfold cat --tail +2 f")).contains("from the end");
    assertThat(shell.fails(1, "bitfold cat f >> f")).contains("also the output");
  }
}
