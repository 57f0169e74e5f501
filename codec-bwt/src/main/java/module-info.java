import org.jspecify.annotations.NullMarked;

/** Block sorting. */
@NullMarked
module org.bitfold.bwt {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.entropy;

  provides org.bitfold.codec.Codec with
      org.bitfold.bwt.BwtCodec;
}
