import org.jspecify.annotations.NullMarked;

/** Tells what a stream holds, and where. What it says affects size only. Not an API. */
@NullMarked
module org.bitfold.recognise {
  requires static org.jspecify;
  requires transitive org.bitfold.api;

  exports org.bitfold.internal.recognise;
}
