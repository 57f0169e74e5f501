package org.bitfold.internal.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.bitfold.codec.Codec;

/**
 * A short cut to one of Bitfold's own codecs, so that start-up does not grow with their number.
 * {@code ServiceLoader} can tell a provider's name only by loading it, and so loads them all.
 *
 * <p>This goes by the class names in the service files: {@code shannon-fano} is {@code
 * ShannonFanoCodec}. Where that fails, as on the module path, the caller must load them all.
 */
public final class BuiltIns {
  private static final String SUFFIX = "Codec";

  private final ClassLoader loader;
  private final Map<String, String> classes = new HashMap<>();
  private final Map<String, Codec> loaded = new ConcurrentHashMap<>();

  public BuiltIns(ClassLoader loader) {
    this.loader = loader;
    try {
      for (URL file :
          Collections.list(loader.getResources("META-INF/services/" + Codec.class.getName()))) {
        try (InputStream in = file.openStream()) {
          for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
            note(line.strip());
          }
        }
      }
    } catch (IOException unreadable) {
      // Loading them all will report it.
      classes.clear();
    }
  }

  /** Returns whether a class is one of Bitfold's own, by its name. */
  public static boolean isOurs(String className) {
    return className.startsWith("org.bitfold.");
  }

  private void note(String provider) {
    if (isOurs(provider) && provider.endsWith(SUFFIX)) {
      String stem =
          provider.substring(provider.lastIndexOf('.') + 1, provider.length() - SUFFIX.length());
      classes.putIfAbsent(stem.toLowerCase(Locale.ROOT), provider);
    }
  }

  /** Returns the codec of this exact name, the same one each time, or else nothing. */
  public Optional<Codec> find(String name) {
    Codec codec = loaded.get(name);
    return codec != null ? Optional.of(codec) : load(name);
  }

  private synchronized Optional<Codec> load(String name) {
    Codec codec = loaded.get(name);
    String provider = codec == null ? classes.get(name.replace("-", "")) : null;
    if (provider != null) {
      try {
        Codec made =
            Class.forName(provider, true, loader)
                .asSubclass(Codec.class)
                .getConstructor()
                .newInstance();
        loaded.putIfAbsent(made.name(), made);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError unusable) {
        classes.values().remove(provider);
      }
    }
    return Optional.ofNullable(loaded.get(name));
  }
}
