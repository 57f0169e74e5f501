package org.bitfold.gzip;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bitfold.TruncatedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GzipTest {
  private final byte[] content = "a line of text\n".repeat(50_000).getBytes(US_ASCII);

  @Test
  void aFileIsWrittenAsTheStreamWouldAndComesBack(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("f.gz");
    Gzip.compress(Files.write(folder.resolve("f"), content), file);
    ByteArrayOutputStream streamed = new ByteArrayOutputStream();
    try (OutputStream out = new GzipOutputStream(streamed)) {
      out.write(content);
    }
    assertThat(file).hasBinaryContent(streamed.toByteArray());
    Gzip.decompress(file, folder.resolve("copy"));
    assertThat(folder.resolve("copy")).hasBinaryContent(content);
  }

  @Test
  void aSourceThatFailsLeavesNoValidFile(@TempDir Path folder) throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    InputStream failing = new SequenceInputStream(new ByteArrayInputStream(content), closed);
    Path file = folder.resolve("f.gz");
    try (OutputStream out = Files.newOutputStream(file)) {
      assertThatThrownBy(() -> Gzip.compress(failing, out)).hasMessage("Stream closed");
    }
    assertThatThrownBy(() -> Gzip.decompress(file, folder.resolve("copy")))
        .isInstanceOf(TruncatedException.class);
    assertThat(folder.toFile().list()).containsExactly("f.gz");
  }
}
