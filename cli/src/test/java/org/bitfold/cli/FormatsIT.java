package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.bitfold.FileFormat;
import org.bitfold.Settings;
import org.junit.jupiter.api.Test;

class FormatsIT extends ProcessTestBase {
  /** The original, after three letters. */
  public static final class Tagged implements FileFormat {
    @Override
    public String name() {
      return "tag";
    }

    @Override
    public String description() {
      return "tag stores.";
    }

    @Override
    public byte[] magic() {
      return "TAG".getBytes(US_ASCII);
    }

    @Override
    public InputStream read(InputStream packed, Settings settings) {
      try {
        packed.skipNBytes(magic().length);
        return packed;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void write(InputStream original, OutputStream sink, Settings settings)
        throws IOException {
      sink.write(magic());
      original.transferTo(sink);
      sink.flush();
    }
  }

  @Test
  void aNewFormatNeedsOnlyItsProvider() throws Exception {
    String out =
        shell.ok(
            """
            mkdir -p META-INF/services; echo '%s' > META-INF/services/%s; built='%s/cli/target'
            b() { java -cp "$built/bitfold.jar:$built/test-classes:." org.bitfold.cli.Main "$@"; }
            cp f was; b --format tag --rm f; b list --json -r .; b -d f.tag; cmp f was
            """
                .formatted(Tagged.class.getName(), FileFormat.class.getName(), Shell.ROOT));
    assertThat(out).contains("f.tag", "\"size\" : 108894", "\"compressed_size\" : 108897");
  }
}
