package org.bitfold.internal.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes which provider {@code ServiceLoader} asked for last, and so whose a failure is. */
final class WatchedLoader extends ClassLoader {
  private final String serviceFile;
  private String lastProvider = "";

  /** Takes null for the system's loader, as {@code ServiceLoader} does. */
  WatchedLoader(Class<?> service, @Nullable ClassLoader loader) {
    super(loader != null ? loader : getSystemClassLoader());
    serviceFile = "META-INF/services/" + service.getName();
  }

  @Override
  public Class<?> loadClass(String name) throws ClassNotFoundException {
    lastProvider = name;
    return Class.forName(name, false, getParent());
  }

  /** Adds the provider's jar and class to the problem that has just occurred. */
  String withCulprit(String problem) {
    String provider = lastProvider;
    lastProvider = "";
    if (provider.isEmpty()) {
      return problem;
    }
    String jar = jarThatLists(provider).map(found -> found + ": ").orElse("");
    return jar + problem + " (while loading class " + provider + ")";
  }

  /** The class itself may be absent, so this goes by the service files. */
  private Optional<String> jarThatLists(String provider) {
    try {
      for (URL file : Collections.list(getResources(serviceFile))) {
        if (lists(file, provider)) {
          String root = file.toString().replace(serviceFile, "").replaceFirst("^jar:(.*)!/$", "$1");
          return Optional.of(Providers.show(URI.create(root).toURL()));
        }
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      // The problem is still worth telling without its jar.
    }
    return Optional.empty();
  }

  private static boolean lists(URL file, String provider) throws IOException {
    URLConnection connection = file.openConnection();
    // A cached jar would stay open after its class loader is closed.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .anyMatch(line -> line.split("#", -1)[0].strip().equals(provider));
    }
  }
}
