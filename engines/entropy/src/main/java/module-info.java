import org.jspecify.annotations.NullMarked;

/**
 * Entropy coders: a small API for codec authors, and the tuned ones that Bitfold's codecs share.
 */
@NullMarked
module org.bitfold.entropy {
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires org.bitfold.explain;

  exports org.bitfold.entropy;
  exports org.bitfold.internal.entropy;
}
