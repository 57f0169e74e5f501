import org.jspecify.annotations.NullMarked;

/** Tells what a stream holds, and where. What it says affects size only. Not an API. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.bitfold.recognise {
  requires static org.jspecify;
  requires transitive org.bitfold.api;

  exports org.bitfold.internal.recognise to
      org.bitfold.branch,
      org.bitfold.bundle,
      org.bitfold.predictive,
      org.bitfold.records;
}
