package org.bitfold.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class PluginsIT extends ProcessTestBase {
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
        .containsPattern("throwing.jar: .*no licence")
        .containsPattern("needy.jar: a dependency is missing.*Absent")
        .containsPattern("newer.jar: built for a newer Java")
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

  private void jar(String name, String codec, String constructor, String parent)
      throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Plugin.java"),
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
