import org.jspecify.annotations.NullMarked;

/** The match finders and the LZ77 coders that Bitfold's own codecs share. Not an API. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.bitfold.matching {
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires org.bitfold.entropy;

  exports org.bitfold.internal.matching to
      org.bitfold.deflate,
      org.bitfold.lz77,
      org.bitfold.records;
}
