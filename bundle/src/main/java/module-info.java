import org.jspecify.annotations.NullMarked;

/** Every built-in codec. */
@NullMarked
module org.bitfold.bundle {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires org.bitfold.arithmetic;
  requires org.bitfold.branch;
  requires org.bitfold.bwt;
  requires org.bitfold.deflate;
  requires org.bitfold.entropy;
  requires org.bitfold.huffman;
  requires org.bitfold.lz77;
  requires org.bitfold.lzw;
  requires org.bitfold.mixing;
  requires org.bitfold.predictive;
  requires org.bitfold.recognise;
  requires org.bitfold.records;
  requires org.bitfold.shannonfano;

  provides org.bitfold.internal.spi.Selector with
      org.bitfold.bundle.AutoSelector;
}
