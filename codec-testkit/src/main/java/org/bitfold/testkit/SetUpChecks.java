package org.bitfold.testkit;

import java.util.List;
import org.bitfold.Registry;
import org.bitfold.codec.Codec;

/** What must work before a codec sees any data. */
final class SetUpChecks {
  private SetUpChecks() {}

  static void describesItselfAndMakesCoders(Codec codec) {
    Calls.result("name()", codec::name);
    Calls.result("description()", codec::description);
    Calls.result("options()", codec::options);
    try {
      Registry.of(codec);
    } catch (IllegalArgumentException e) {
      throw new AssertionError("Bitfold refuses the codec: " + e.getMessage(), e);
    }
    new Coders(codec);
  }

  static void isFoundByServiceLoader(Codec codec) {
    Class<?> type = codec.getClass();
    Registry registry = Registry.load(type.getClassLoader());
    if (registry.find(codec.name()).filter(type::isInstance).isPresent()) {
      return;
    }
    List<String> problems = registry.problems();
    for (String problem : problems) {
      Rule.require(!problem.contains(type.getName()), "It is listed, but not usable: " + problem);
    }
    throw new AssertionError(
        "Annotate "
            + type.getName()
            + " with @AutoService(Codec.class), or list it in META-INF/services/"
            + Codec.class.getName()
            + (problems.isEmpty() ? "" : ". Problems while loading: " + problems));
  }
}
