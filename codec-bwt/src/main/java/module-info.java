import org.jspecify.annotations.NullMarked;

/** Block sorting, as one tuned codec and as the textbook's three steps. */
@NullMarked
module org.bitfold.bwt {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;

  provides org.bitfold.codec.Codec with
      org.bitfold.bwt.BurrowsWheelerCodec,
      org.bitfold.bwt.BwtCodec,
      org.bitfold.bwt.MoveToFrontCodec,
      org.bitfold.bwt.RunLengthCodec;
}
