import org.jspecify.annotations.NullMarked;

/** Arithmetic coding with context models. */
@NullMarked
module org.bitfold.arithmetic {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;

  provides org.bitfold.codec.Codec with
      org.bitfold.arithmetic.ArithmeticCodec;
}
