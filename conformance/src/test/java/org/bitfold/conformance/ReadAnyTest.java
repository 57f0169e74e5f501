package org.bitfold.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.bitfold.FileFormat;
import org.bitfold.NotBitfoldException;
import org.bitfold.Problem;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadAnyTest {
  private static final byte[] TEXT = "the same line\n".repeat(500).getBytes(US_ASCII);

  @Test
  void eachFormatIsFoundByItsMagicAndKeepsToTheLimit(@TempDir Path folder) throws IOException {
    assertThat(Registry.installed().formats())
        .map(FileFormat::name)
        .startsWith("bfz")
        .contains("gz", "Z");
    for (FileFormat format : Registry.installed().formats()) {
      Path file = folder.resolve("nameless");
      try (OutputStream out = Files.newOutputStream(file)) {
        format.write(new ByteArrayInputStream(TEXT), out, Settings.defaults());
      }
      try (InputStream whole = FileFormat.readAny(file);
          InputStream limited = FileFormat.readAny(file, Settings.defaults().withMaxOutput(100))) {
        assertThat(whole).hasBinaryContent(TEXT);
        Problem problem = Problem.of(catchThrowable(limited::readAllBytes));
        assertThat(problem)
            .isEqualTo(
                new Problem(
                    "the output would pass the limit of 100 bytes", Problem.Remedy.MORE_OUTPUT));
      }
    }
  }

  @Test
  void anythingElseIsRefusedForWhatItIs() {
    assertRefused(new byte[0], "it is empty");
    assertRefused(TEXT, "it starts with 746865");
    assertRefused(HexFormat.of().parseHex("504b03040000"), "it is a zip file");
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(
            () -> FileFormat.readAny(new ByteArrayInputStream(file), Settings.defaults()))
        .isInstanceOf(NotBitfoldException.class)
        .hasMessageContainingAll("bfz", "gz", reason);
  }
}
