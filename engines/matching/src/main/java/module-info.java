import org.jspecify.annotations.NullMarked;

/** The match finders and the LZ77 coders that Bitfold's own codecs share. Not an API. */
@NullMarked
module org.bitfold.matching {
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires transitive org.bitfold.explain;
  requires org.bitfold.entropy;

  exports org.bitfold.internal.matching;
}
