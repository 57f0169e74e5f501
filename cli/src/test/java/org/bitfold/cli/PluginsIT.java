package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PluginsIT extends ProcessTestBase {
  /** Fails in the method that the variable FAULT names. codec-api's tests hold the full matrix. */
  private static final String FAULTY =
      """
      package faulty;
      import java.util.List;
      import org.bitfold.codec.*;
      import org.bitfold.codec.insight.*;
      public class Plugin implements Codec, Explainable, Measurable {
        static { in("static"); }
        static void in(String method) {
          if (method.equals(System.getenv("FAULT"))) throw new AssertionError("no " + method);
        }
        public String name() { return "test.faulty"; }
        public String description() { return "copies"; }
        public Encoder encoder(Options options) {
          in("encoder");
          return (block, payload) -> { in("encode"); payload.write(block); };
        }
        public Decoder decoder() {
          in("decoder");
          return (payload, block) -> { in("decode"); block.write(payload); };
        }
        public List<Section> explain(Example example, Options options) { in("explain"); return null; }
        public Meter meter() { in("meter"); return null; }
      }""";

  @Test
  void aPluginWorksOnlyWhereItIsGiven() throws Exception {
    jar("good", "test.good", "System.out.println(\"chatter\");", "");
    shell.ok(
        "bitfold --plugins good.jar --codec test.good+huffman -c f > f.bfz; BITFOLD_PLUGINS=:$PWD bitfold -dc f.bfz | cmp f");
    assertThat(shell.ok("bitfold codecs --plugins .; bitfold list f.bfz"))
        .containsPattern("test.good \\[.*good.jar]")
        .contains("test.good+huffman");
    assertThat(shell.fails(1, "BITFOLD_PLUGINS=: bitfold -dc f.bfz"))
        .contains("'test.good' is not installed", "--plugins");
  }

  @Test
  void autoTriesEachChainThatItIsGiven() throws Exception {
    jar("good", "test.good", "", "");
    assertThat(
            shell.ok(
                "bitfold -1 --plugins good.jar --try test.good+bwt --try lzw -c f | bitfold list"))
        .contains("test.good+bwt");
    assertThat(shell.fails(2, "bitfold --try test.good f")).contains("unknown codec", "--plugins");
  }

  @Test
  void eachBrokenJarGetsOneLineAndTheRestWorks() throws Exception {
    jar("good", "test.good", "", "");
    jar("throwing", "test.throwing", "throw new IllegalStateException(\"no licence\");", "");
    jar("needy", "test.needy", "", "extends Absent");
    jar("newer", "test.newer", "", "");
    jar("usurper", "huffman", "", "");
    jar("org.bitfold.impostor", "lzw", "", "");
    Files.writeString(folder.resolve("corrupt.jar"), "not a zip");
    Shell.Result result = shell.run("bitfold codecs --plugins .");
    assertThat(result.status()).isZero();
    assertThat(result.out())
        .contains("test.good", "huffman [built-in]: Optimal", "lzw [built-in]: Lempel");
    assertThat(result.err())
        .hasLineCount(6)
        .containsPattern("corrupt.jar: not a readable jar")
        .containsPattern("throwing.jar: class throwing.Plugin .*no licence")
        .containsPattern("needy.jar: a dependency is missing.*Absent.*needy.Plugin")
        .containsPattern("newer.jar: built for a newer Java.*newer.Plugin")
        .containsPattern("usurper.jar: .*reserved")
        .containsPattern("two providers are named 'lzw'.*impostor.jar");
  }

  @Test
  void twoPluginsOfOneNameAreBothNamedAndNeitherIsUsed() throws Exception {
    jar("one", "test.same", "", "");
    jar("two", "test.same", "", "");
    Shell.Result result = shell.run("bitfold --plugins . --codec test.same f");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("one.jar", "two.jar");
  }

  @Tag("sweep")
  @Test
  void aPluginThatFailsIsNamedWithItsJarInEveryCommand() throws Exception {
    pack("faulty", FAULTY);
    String bitfold = " BITFOLD_PLUGINS=faulty.jar bitfold ";
    shell.ok(bitfold + "compress --codec test.faulty+huffman f");
    String[][] faultsAndCommands = {
      {"encode", "compress --codec test.faulty -o out f"},
      {"decode", "decompress -o out f.bfz"},
      {"decode", "decompress --range 10:20 -o out f.bfz"},
      {"decoder", "test f.bfz"},
      {"encoder", "compare --codec test.faulty f"},
      {"explain", "explain --codec test.faulty --text abc"},
    };
    for (String[] row : faultsAndCommands) {
      String error = shell.fails(1, "FAULT=" + row[0] + bitfold + row[1]);
      assertThat(error).containsPattern(failureIn(row[0]));
    }
    Shell.Result recovery = shell.run("FAULT=decode" + bitfold + "recover -q f.bfz -o out");
    assertThat(recovery.status()).isEqualTo(3);
    assertThat(recovery.err()).hasLineCount(1).containsPattern(failureIn("decode"));
    assertThat(shell.ok("FAULT=meter" + bitfold + "analyze --json f"))
        .containsPattern(failureIn("meter"))
        .contains("huffman");

    Shell.Result unloadable = shell.run("FAULT=static" + bitfold + "test f.bfz");
    assertThat(unloadable.status()).isEqualTo(1);
    assertThat(unloadable.err().lines())
        .hasSize(2)
        .allMatch(line -> line.matches("bitfold: .*faulty.jar: class faulty.Plugin .*no static.*"));
  }

  private static String failureIn(String method) {
    return "codec 'test.faulty' failed in %1$s\\(\\): java.lang.AssertionError: no %1$s \\(from .*faulty.jar\\)"
        .formatted(method);
  }

  private void jar(String name, String codec, String constructor, String parent)
      throws IOException {
    pack(
        name,
        """
        package %s;
        import org.bitfold.codec.*;
        class Absent {}
        public class Plugin %s implements Codec {
          public Plugin() { %s }
          public String name() { return "%s"; }
          public String description() { return "copies"; }
          public Encoder encoder(Options options) { return (block, payload) -> payload.write(block); }
          public Decoder decoder() { return (payload, block) -> block.write(payload); }
        }"""
            .formatted(name, parent, constructor, codec));
  }

  private void pack(String name, String code) throws IOException {
    Path source = Files.writeString(folder.resolve("Plugin.java"), code);
    String api = Shell.ROOT.resolve("cli/target/bitfold.jar").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "--release",
                    "17",
                    "-nowarn",
                    "-cp",
                    api,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
    String entry = name.replace('.', '/') + "/Plugin.class";
    byte[] compiled = Files.readAllBytes(folder.resolve(entry));
    if (name.equals("newer")) {
      compiled[7] = 120;
    }
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")))) {
      jar.putNextEntry(new JarEntry(entry));
      jar.write(compiled);
      jar.putNextEntry(new JarEntry("META-INF/services/org.bitfold.codec.Codec"));
      jar.write((name + ".Plugin\n").getBytes(UTF_8));
    }
  }
}
