package org.bitfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bitfold.codec.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A provider that cannot be loaded is named, also to whoever then misses its codec. */
class PluginLoadingTest {
  @TempDir Path folder;

  public static final class Throwing extends HalvingCodec {
    public Throwing() {
      throw new AssertionError("no licence");
    }
  }

  public static final class Demanding extends HalvingCodec {
    public Demanding(int unused) {}
  }

  @Test
  void eachProblemHasItsPlaceItsClassAndItsCause() throws IOException {
    List<String> problems =
        load("absent.Plugin", Demanding.class.getName(), Throwing.class.getName()).problems();
    assertThat(problems)
        .hasSize(3)
        .anyMatch(line -> line.startsWith(folder + ": Provider absent.Plugin not found"))
        .anyMatch(line -> line.matches(".*: there is no public constructor .*Demanding\\)"))
        .anyMatch(line -> line.matches(".*test-classes: class .*Throwing .*no licence"));
  }

  @Test
  void aMissingCodecPointsToThePluginThatFailed() throws IOException {
    byte[] packed = Bitfold.compress(TestData.doubled(2000, 1), TestData.smallBlocks());
    Registry registry = load(Throwing.class.getName());
    assertThatThrownBy(() -> registry.get("test.half")).hasMessageContaining("no licence");
    assertThatThrownBy(() -> Bitfold.decompress(packed, Settings.defaults().withRegistry(registry)))
        .isInstanceOf(MissingCodecException.class)
        .hasMessageContainingAll("test.half", "test-classes", "Throwing", "no licence");
  }

  private Registry load(String... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(Codec.class.getName()), List.of(providers));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return Registry.load(loader);
    }
  }
}
