import org.jspecify.annotations.NullMarked;

/** The tables and figures in the explanations of Bitfold's own codecs. Not an API. */
@NullMarked
module org.bitfold.explain {
  requires static org.jspecify;
  requires transitive org.bitfold.api;

  exports org.bitfold.internal.explain;
}
