import org.jspecify.annotations.NullMarked;

/** The entropy coders that Bitfold's own codecs share. Not an API. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.bitfold.entropy {
  requires static org.jspecify;
  requires transitive org.bitfold.api;

  exports org.bitfold.internal.entropy to
      org.bitfold.arithmetic,
      org.bitfold.bwt,
      org.bitfold.deflate,
      org.bitfold.huffman,
      org.bitfold.lz77,
      org.bitfold.matching,
      org.bitfold.mixing,
      org.bitfold.predictive,
      org.bitfold.records,
      org.bitfold.shannonfano;
}
