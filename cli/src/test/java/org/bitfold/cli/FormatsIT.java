package org.bitfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.spi.ToolProvider;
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
          return packed;
        }
        public void write(InputStream original, OutputStream sink, Settings settings) throws IOException {
          try (sink; original) {
            sink.write(magic());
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
            cp f was; bitfold --format tag --rm f; bitfold list --json -r .; bitfold -t f.tag
            bitfold -d --range 5:9 f.tag | cmp <(tail -c +6 was | head -c 9); bitfold -d f.tag; cmp f was
            """));
    assertThat(out).contains("f.tag", "\"size\" : 108894", "\"compressed_size\" : 108897");
    assertThat(shell.fails(1, withPlugin("bitfold -t --max-output 1K f.tag")))
        .contains("limit of 1024 bytes; raise it with --max-output");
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
    assertThat(shell.names()).contains("f").doesNotContain("f.tag");
    assertThat(shell.fails(2, withPlugin("bitfold --format tag --verify f")))
        .contains("no blocks to verify");
  }

  @Test
  void oneThatClashesOrIsMalformedIsLeftOut() throws Exception {
    for (String fault : List.of("NAME=GZ", "NAME=../x", "MAGIC=T", "FAULT=gzip")) {
      assertThat(shell.fails(0, "gzip -c f | " + fault + " bitfold --plugins tag.jar -d | cmp f"))
          .contains("tag.jar: Tagged: ");
    }
  }
}
