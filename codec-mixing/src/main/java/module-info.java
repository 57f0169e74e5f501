import org.jspecify.annotations.NullMarked;

/** Context mixing. */
@NullMarked
module org.bitfold.mixing {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;

  provides org.bitfold.codec.Codec with
      org.bitfold.mixing.MixingCodec;
}
