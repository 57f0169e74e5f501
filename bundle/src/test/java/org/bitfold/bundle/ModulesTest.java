package org.bitfold.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.bitfold.Bitfold;
import org.bitfold.FileFormat;
import org.bitfold.Registry;
import org.bitfold.Settings;
import org.bitfold.codec.Codec;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.explain.Figures;
import org.bitfold.internal.matching.Lz77Decoder;
import org.bitfold.internal.recognise.Recogniser;
import org.bitfold.internal.spec.Providers;
import org.bitfold.internal.spi.Selector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
  private static final Set<Path> CODEC_MODULES =
      Registry.installed().codecs().stream()
          .filter(codec -> !codec.name().equals("store"))
          .map(codec -> Path.of(Providers.origin(codec)))
          .collect(Collectors.toSet());

  @Test
  void codecModulesRequireOnlyTheApiAndTheEngines() {
    assertThat(CODEC_MODULES).hasSizeGreaterThan(3);
    for (Path module : CODEC_MODULES) {
      assertThat(runTimeRequirements(module))
          .isSubsetOf(
              "java.base",
              "org.bitfold.api",
              "org.bitfold.entropy",
              "org.bitfold.explain",
              "org.bitfold.matching",
              "org.bitfold.recognise");
    }
    assertThat(runTimeRequirements(Path.of(Providers.origin(Settings.defaults()))))
        .containsExactly("java.base");
  }

  @Test
  void serviceFilesSayWhatTheModulesProvide() throws IOException {
    for (Path module : modules()) {
      try (URLClassLoader alone = new URLClassLoader(new URL[] {module.toUri().toURL()}, null)) {
        for (Class<?> service : List.of(Codec.class, Selector.class, FileFormat.class)) {
          List<String> provided =
              descriptor(module).provides().stream()
                  .filter(entry -> entry.service().equals(service.getName()))
                  .flatMap(entry -> entry.providers().stream())
                  .toList();
          InputStream file = alone.getResourceAsStream("META-INF/services/" + service.getName());
          assertThat(
                  file == null
                      ? List.<String>of()
                      : new String(file.readAllBytes(), UTF_8).lines().toList())
              .as("%s", module)
              .containsExactlyInAnyOrderElementsOf(provided);
        }
      }
    }
  }

  @Test
  void codecsAreFoundOnTheModulePath(@TempDir Path folder) throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Try.java"),
            """
        import org.bitfold.*;
        class Try {
          public static void main(String[] args) throws Exception {
            int length = Bitfold.decompress(Bitfold.compress(new byte[999])).length;
            System.out.print(Bitfold.class.getModule().getName() + " " + Registry.installed().codecs().size() + " " + length);
          }
        }""");
    String path =
        modules().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    Process java =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-p",
                path,
                "--add-modules",
                "org.bitfold.bundle",
                program.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(java.getInputStream().readAllBytes())
        .asString(UTF_8)
        .endsWith("org.bitfold.api " + Registry.installed().codecs().size() + " 999");
  }

  @Test
  void aChildLoaderFindsItsCodecsOnAPoolThreadWithAnotherContextLoader() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (Path module : modules()) {
      urls.add(module.toUri().toURL());
    }
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try (URLClassLoader child =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Future<Object> packed =
          pool.submit(
              () -> {
                Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
                return child
                    .loadClass(Bitfold.class.getName())
                    .getMethod("compress", byte[].class)
                    .invoke(null, new byte[999]);
              });
      assertThat(packed.get()).isEqualTo(Bitfold.compress(new byte[999]));
    } finally {
      pool.shutdown();
    }
  }

  private static Set<Path> modules() {
    Set<Path> modules = new HashSet<>(CODEC_MODULES);
    modules.addAll(
        List.of(
            Path.of(Providers.origin(Settings.defaults())),
            Path.of(Providers.origin(new Figures.Divider())),
            Path.of(Providers.origin(new PrefixDecoder())),
            Path.of(Providers.origin(new Lz77Decoder())),
            Path.of(Providers.origin(new Recogniser())),
            Path.of("target/classes").toAbsolutePath()));
    return modules;
  }

  private static List<String> runTimeRequirements(Path module) {
    return descriptor(module).requires().stream()
        .filter(needed -> !needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .map(ModuleDescriptor.Requires::name)
        .toList();
  }

  private static ModuleDescriptor descriptor(Path module) {
    return ModuleFinder.of(module).findAll().iterator().next().descriptor();
  }
}
