import org.jspecify.annotations.NullMarked;

/** Prediction for pictures, sound, and arrays of numbers. */
@NullMarked
module org.bitfold.predictive {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;
  requires org.bitfold.recognise;

  provides org.bitfold.codec.Codec with
      org.bitfold.predictive.DeltaCodec,
      org.bitfold.predictive.PredictiveCodec,
      org.bitfold.predictive.numbers.NumbersCodec;
}
