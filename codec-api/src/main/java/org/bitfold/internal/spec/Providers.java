package org.bitfold.internal.spec;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Loads the providers of a service so that a broken one leaves the others usable. */
public final class Providers {
  /** A class loader that fails the same way on every step would never reach the end. */
  private static final int MAX_PROBLEMS = 1000;

  private Providers() {}

  /** Returns the providers that work, and adds a line to {@code problems} for each other. */
  public static <S> List<S> load(Class<S> service, ClassLoader loader, List<String> problems) {
    List<S> found = new ArrayList<>();
    Iterator<S> providers = ServiceLoader.load(service, loader).iterator();
    while (problems.size() < MAX_PROBLEMS) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError e) {
        problems.add(describe(e));
      }
    }
    return found;
  }

  /** Returns the jar or folder that a provider's class came from. */
  public static String origin(Object provider) {
    java.security.CodeSource code = provider.getClass().getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      return provider.getClass().getName();
    }
    try {
      return Path.of(code.getLocation().toURI()).toString();
    } catch (URISyntaxException | RuntimeException notAFile) {
      return code.getLocation().toString();
    }
  }

  private static String describe(Throwable failure) {
    String summary =
        String.valueOf(failure.getMessage()).replaceFirst("^org\\.bitfold\\.[\\w.]+: ", "");
    Throwable root = failure;
    for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
      root = root.getCause();
    }
    if (root instanceof UnsupportedClassVersionError) {
      return "built for a newer Java than this one ("
          + Runtime.version().feature()
          + "): "
          + root.getMessage();
    }
    if (root instanceof ClassNotFoundException) {
      String context = failure instanceof ServiceConfigurationError ? " (" + summary + ")" : "";
      return "a dependency is missing: class " + root.getMessage() + " was not found" + context;
    }
    return failure.getCause() == null ? summary : summary + ": " + root;
  }
}
