import org.jspecify.annotations.NullMarked;

/** The contract that every codec passes, as JUnit tests to inherit. */
@NullMarked
module org.bitfold.testkit {
  requires static org.jspecify;
  requires static jdk.management;
  requires transitive org.bitfold.api;
  requires transitive org.junit.jupiter.api;

  exports org.bitfold.testkit;

  // JUnit reaches the tests and their extension, which are not public, by reflection.
  opens org.bitfold.testkit to
      org.junit.platform.commons;
}
