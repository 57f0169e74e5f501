package org.bitfold.internal.spec;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.bitfold.Problem;

/** Loads the providers of a service so that a broken one leaves the others usable. */
public final class Providers {
  /** A class loader that fails the same way on every step would never reach the end. */
  private static final int MAX_PROBLEMS = 1000;

  private static final int MAX_PROBLEMS_IN_ADVICE = 3;

  private Providers() {}

  /**
   * Returns the providers that work. For each other, it adds a line to {@code problems} with the
   * jar, the class and the cause.
   */
  public static <S> List<S> load(Class<S> service, ClassLoader loader, List<String> problems) {
    List<S> found = new ArrayList<>();
    List<Throwable> unloadable = new ArrayList<>();
    for (ServiceLoader.Provider<S> provider : find(service, loader, unloadable::add)) {
      try {
        found.add(provider.get());
      } catch (ServiceConfigurationError | LinkageError e) {
        problems.add(
            originOfClass(provider.type())
                + ": class "
                + provider.type().getName()
                + " could not be created: "
                + describe(e));
      }
    }
    if (!unloadable.isEmpty()) {
      // A failure to link does not say whose it is, so the search is repeated and watched.
      WatchedLoader watched = new WatchedLoader(service, loader);
      find(service, watched, failure -> problems.add(watched.withCulprit(describe(failure))));
    }
    return found;
  }

  /** Loads the providers' classes, and runs none of their code. */
  private static <S> List<ServiceLoader.Provider<S>> find(
      Class<S> service, ClassLoader loader, Consumer<Throwable> failures) {
    List<ServiceLoader.Provider<S>> found = new ArrayList<>();
    Iterator<ServiceLoader.Provider<S>> providers =
        ServiceLoader.load(service, loader).stream().iterator();
    for (int failed = 0; failed < MAX_PROBLEMS; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures.accept(e);
        failed++;
      }
    }
    return found;
  }

  /**
   * Adds to the words for a third party's missing codec that its plugin may have failed to load.
   */
  public static Problem missing(String description, String codec, List<String> problems) {
    for (String problem : problems) {
      if (problem.contains("'" + codec + "'")) {
        return new Problem(description + "; repair the plugin that failed to load: " + problem);
      }
    }
    if (problems.isEmpty()) {
      return new Problem(description, Problem.Remedy.CODEC_JAR);
    }
    // A class that cannot be created has never told its codec's name.
    int shown = Math.min(problems.size(), MAX_PROBLEMS_IN_ADVICE);
    String more = shown < problems.size() ? "; and " + (problems.size() - shown) + " more" : "";
    String failed = String.join("; ", problems.subList(0, shown)) + more;
    return new Problem(
        description + "; it may be in a plugin that failed to load (" + failed + ")",
        Problem.Remedy.CODEC_JAR);
  }

  /** Returns the jar or folder that a provider's class came from. */
  public static String origin(Object provider) {
    return originOfClass(provider.getClass());
  }

  private static String originOfClass(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    return code == null || code.getLocation() == null ? type.getName() : show(code.getLocation());
  }

  /** Returns a location as a path, if it is a file. */
  static String show(URL location) {
    try {
      return Path.of(location.toURI()).toString();
    } catch (URISyntaxException | RuntimeException notAFile) {
      return location.toString();
    }
  }

  /** Leaves out the wrapping that {@code ServiceLoader} adds. */
  private static String describe(Throwable failure) {
    if (!(failure instanceof ServiceConfigurationError)) {
      return Causes.describe(failure);
    }
    Throwable cause = failure.getCause();
    if (cause instanceof NoSuchMethodException) {
      return "there is no public constructor without arguments";
    }
    return cause != null
        ? Causes.describe(cause)
        : Objects.toString(failure.getMessage()).replaceFirst("^org\\.bitfold\\.[\\w.]+: ", "");
  }
}
