package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A file format from a plugin. */
class FormatsIT extends ProcessTestBase {
  /** The original, after a magic. Variables change its name and magic, and give it a fault. */
  private static final String TAGGED =
      """
      import java.io.*;
      import org.bitfold.*;
      public class Tagged implements FileFormat {
        static String env(String key, String usual) { return System.getenv().getOrDefault(key, usual); }
        static boolean in(String fault) { return env("FAULT", "").equals(fault); }
        public String name() { return env("NAME", "tag"); }
        public byte[] magic() { return in("gzip") ? new byte[] {31, -117, 8} : env("MAGIC", "TAG").getBytes(); }
        public InputStream read(InputStream packed, Settings settings) throws IOException {
          if (in("read")) throw new IllegalStateException("no licence");
          packed.skipNBytes(3);
          if (in("eof")) throw new EOFException();
          return in("zlib") ? new java.util.zip.InflaterInputStream(new BufferedInputStream(packed)) : packed;
        }
        public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
          try (sink; original) {
            if (!in("magic")) sink.write(magic());
            sink.write(original.readNBytes(in("short") ? 9 : Integer.MAX_VALUE));
          }
        }
      }""";

  @BeforeEach
  void buildThePlugin() throws Exception {
    Files.writeString(folder.resolve("Tagged.java"), TAGGED);
    Files.writeString(
        Files.createDirectories(folder.resolve("p/META-INF/services"))
            .resolve("org.bitfold.FileFormat"),
        "Tagged");
    run(
        "javac",
        "-proc:none",
        "-cp",
        Shell.ROOT + "/cli/target/bitfold.jar",
        "-d",
        folder + "/p",
        folder + "/Tagged.java");
    run("jar", "cf", folder + "/tag.jar", "-C", folder + "/p", ".");
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static String withPlugin(String script) {
    return "export BITFOLD_PLUGINS=tag.jar; " + script;
  }

  @Test
  void itWorksInEveryCommand() throws Exception {
    String out =
        shell.ok(
            withPlugin(
                """
            cp f was; bitfold --format tag --rm f; bitfold list --json -r .; bitfold -t f.tag; bitfold codecs
            bitfold -d --range 5:9 f.tag | cmp <(tail -c +6 was | head -c 9); bitfold -d f.tag; cmp f was
            """));
    assertThat(out)
        .contains("--format tag", "f.tag", "\"size\" : 108894", "\"compressed_size\" : 108897");
    assertThat(shell.fails(1, withPlugin("bitfold -t --max-output 1K f.tag")))
        .contains("limit of 1024 bytes; raise it with --max-output");
  }

  @Test
  void aMagicWithALineFeedIsKnownThoughItsWriterPausesThere() throws Exception {
    // Java cannot tell how much has arrived in a pipe that it opens by name.
    String script =
        "export MAGIC=$'T\\nG'; bitfold cat <(printf 'T\\nGa\\n'); bitfold grep a <(printf 'T\\nGa\\n')";
    assertThat(shell.ok(withPlugin(script))).isEqualTo("a\na\n");
  }

  @Test
  void installingItChangesNothingThatIsWritten() throws Exception {
    shell.ok(
        "bitfold -c f > usual; mkdir d; cp f d/mine.tag; "
            + withPlugin(
                "bitfold -o f.tag f; cmp usual f.tag; bitfold -r d; cmp usual d/mine.tag.bfz"));
  }

  @Test
  void aFaultNamesItsJarAndLosesNothing() throws Exception {
    assertThat(shell.fails(1, withPlugin("FAULT=short bitfold --format tag f")))
        .contains("stopped before the end", "tag.jar");
    assertThat(shell.fails(1, withPlugin("FAULT=read bitfold --format tag --rm f")))
        .contains("no licence", "tag.jar");
    assertThat(shell.fails(1, withPlugin("FAULT=magic bitfold --format tag f")))
        .contains("does not start with its magic", "tag.jar");
    assertThat(shell.names()).contains("f").doesNotContain("f.tag");
    assertThat(shell.fails(2, withPlugin("bitfold --format tag --verify f")))
        .contains("no blocks to verify");
  }

  @Test
  void bytesAfterItsEndAreAnErrorThoughItReadsAhead() throws Exception {
    try (OutputStream file = Files.newOutputStream(folder.resolve("whole.tag"));
        OutputStream zlib = new DeflaterOutputStream(file)) {
      file.write("TAG".getBytes(UTF_8));
      Files.copy(folder.resolve("f"), zlib);
    }
    shell.ok("{ cat whole.tag; printf x; } > longer.tag");
    shell.ok(withPlugin("FAULT=zlib bitfold -dc whole.tag | cmp f"));
    for (String mode : List.of("-d --rm", "-l")) {
      assertThat(shell.fails(1, withPlugin("FAULT=zlib bitfold " + mode + " longer.tag")))
          .contains("other bytes follow the end of the tag data");
    }
    assertThat(shell.names()).contains("longer.tag").doesNotContain("longer");
    assertThat(shell.fails(1, withPlugin("FAULT=eof bitfold -t whole.tag")))
        .contains("the tag data ends early");
  }

  @Test
  void severalFilesGoIntoOneStreamOnlyIfTheyCanBeReadBack() throws Exception {
    for (String format : List.of("tag", "Z")) {
      assertThat(shell.fails(2, withPlugin("cp f g; bitfold -c --format " + format + " f g")))
          .contains("holds one file");
    }
    shell.ok("bitfold -c --format gz f g | gzip -d | cmp <(cat f g)");
  }

  @Test
  void oneThatClashesOrIsMalformedIsLeftOut() throws Exception {
    for (String fault : List.of("NAME=GZ", "NAME=../x", "MAGIC=T", "FAULT=gzip")) {
      assertThat(shell.fails(0, "gzip -c f | " + fault + " bitfold --plugins tag.jar -d | cmp f"))
          .contains("tag.jar: Tagged: ");
    }
  }
}
