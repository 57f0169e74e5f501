import org.jspecify.annotations.NullMarked;

/**
 * Entropy coders: a small API for codec authors, and the tuned ones that Bitfold's codecs share.
 */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.bitfold.entropy {
  requires static org.jspecify;
  requires transitive org.bitfold.api;

  exports org.bitfold.entropy;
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
