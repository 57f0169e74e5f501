package org.bitfold.internal.spec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.bitfold.CodecFailureException;
import org.bitfold.codec.Codec;

/**
 * Whom an error names: a codec or a chain, and the jars of the plugins in it.
 *
 * @param name the codec's name, or its class if it cannot give one
 * @param jars where the plugins came from; built-in codecs have no entry
 */
public record Blame(String name, List<String> jars) {
  public static Blame of(Codec codec) {
    String name;
    try {
      name = Objects.requireNonNull(codec.name());
    } catch (Throwable nameless) {
      return new Blame(codec.getClass().getName(), List.of(Providers.origin(codec)));
    }
    return new Blame(name, Names.isBuiltIn(name) ? List.of() : List.of(Providers.origin(codec)));
  }

  /** Blames a whole chain, for a fault that any of its codecs may have. */
  public static Blame of(List<Codec> chain) {
    StringJoiner names = new StringJoiner("+");
    Set<String> jars = new LinkedHashSet<>();
    for (Codec codec : chain) {
      Blame one = of(codec);
      names.add(one.name);
      jars.addAll(one.jars);
    }
    return new Blame(names.toString(), List.copyOf(jars));
  }

  public boolean isPlugin() {
    return !jars.isEmpty();
  }

  /** Returns the error for a problem such as "changed its input". */
  public CodecFailureException failure(String problem) {
    return new CodecFailureException(name, withJars(problem));
  }

  public CodecFailureException failure(String problem, Throwable cause) {
    CodecFailureException failure = failure(problem);
    failure.initCause(cause);
    return failure;
  }

  /** Returns the same words as {@link #failure}, for an error of another type. */
  public String sentence(String problem) {
    return String.valueOf(failure(problem).getMessage());
  }

  private String withJars(String problem) {
    String line = Causes.oneLine(problem);
    return isPlugin() ? line + " (from " + String.join(" and ", jars) + ")" : line;
  }
}
