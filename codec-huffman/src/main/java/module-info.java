import org.jspecify.annotations.NullMarked;

/** Huffman coding. */
@NullMarked
module org.bitfold.huffman {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;

  provides org.bitfold.codec.Codec with
      org.bitfold.huffman.AdaptiveHuffmanCodec,
      org.bitfold.huffman.HuffmanCodec;
}
