import org.jspecify.annotations.NullMarked;

/** LZ77 with Huffman codes, for blocks and for short messages, and on the range coder. */
@NullMarked
@SuppressWarnings("module") // The digits are the algorithm's name, not a version.
module org.bitfold.lz77 {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;
  requires org.bitfold.matching;

  provides org.bitfold.codec.Codec with
      org.bitfold.lz77.Lz77Codec,
      org.bitfold.lz77.message.Lz77MessageCodec,
      org.bitfold.lz77.range.Lz77RangeCodec;
  provides org.bitfold.internal.spi.MessageCodec with
      org.bitfold.lz77.message.Lz77MessageCodec;
}
