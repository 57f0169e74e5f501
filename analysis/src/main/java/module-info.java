import org.jspecify.annotations.NullMarked;

/** Entropy, explanations, comparisons and the HTML report. */
@NullMarked
module org.bitfold.analysis {
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires org.bitfold.explain;
  requires java.desktop;

  exports org.bitfold.analysis;
}
