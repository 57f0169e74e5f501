package org.bitfold.cli.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.bitfold.FileFormat;
import org.bitfold.Registry;
import org.bitfold.cli.print.Messages;
import org.bitfold.cli.print.Terminal;
import org.bitfold.codec.Codec;

/** Loads codecs and formats from the jars that the user named, and from nowhere else. */
public final class Plugins {
  private static final List<String> SERVICE_FILES =
      List.of(
          "META-INF/services/" + Codec.class.getName(),
          "META-INF/services/" + FileFormat.class.getName());

  private final List<URL> urls = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  /** The jar that each provider's class is taken from. */
  private final Map<String, Path> jarByProvider = new LinkedHashMap<>();

  private Plugins() {}

  /** Returns the built-in codecs and the plugins that work. Each problem gets one line. */
  public static Registry load(List<Path> given) {
    List<Path> paths = new ArrayList<>(given);
    for (String entry :
        System.getenv().getOrDefault("BITFOLD_PLUGINS", "").split(File.pathSeparator, -1)) {
      paths.add(Path.of(entry));
    }
    // An empty path would be the working directory.
    paths.removeIf(path -> path.toString().isEmpty());
    if (paths.isEmpty()) {
      return Registry.installed();
    }
    // What a plugin prints must not end up among the data.
    System.setOut(System.err);
    Plugins plugins = new Plugins();
    paths.forEach(plugins::addPath);
    return plugins.discover();
  }

  private void addPath(Path path) {
    if (!Files.isDirectory(path)) {
      addJar(path);
      return;
    }
    try (Stream<Path> files = Files.list(path)) {
      files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .forEach(this::addJar);
    } catch (IOException e) {
      warn(path, Messages.reason(e));
    }
  }

  private void addJar(Path path) {
    try (JarFile jar = new JarFile(path.toFile())) {
      if (!seen.add(path.toRealPath())) {
        return;
      }
      StringBuilder listing = new StringBuilder();
      for (String file : SERVICE_FILES) {
        ZipEntry services = jar.getEntry(file);
        listing.append(
            services == null
                ? ""
                : new String(jar.getInputStream(services).readAllBytes(), UTF_8) + "\n");
      }
      for (String line : listing.toString().lines().toList()) {
        String provider = line.split("#", -1)[0].strip();
        Path earlier = provider.isEmpty() ? null : jarByProvider.putIfAbsent(provider, path);
        if (earlier != null && !earlier.equals(path)) {
          warn(path, provider + " is also in " + earlier + ", which is used instead");
        }
      }
      urls.add(path.toUri().toURL());
    } catch (FileSystemException e) {
      warn(path, Messages.reason(e));
    } catch (IOException e) {
      warn(path, "not a readable jar: " + e.getMessage());
    }
  }

  /** One loader holds all jars, so that a plugin finds its dependencies beside it. */
  private Registry discover() {
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Plugins.class.getClassLoader());
    Registry registry = Registry.load(loader);
    if (jarByProvider.isEmpty() && !urls.isEmpty()) {
      Terminal.warn(
          "plugins: no jar lists a codec or format in " + String.join(" or ", SERVICE_FILES));
    }
    registry.problems().forEach(problem -> Terminal.warn("plugin " + problem));
    return registry;
  }

  private static void warn(Path plugin, String problem) {
    Terminal.warn("plugin " + plugin + ": " + problem);
  }
}
