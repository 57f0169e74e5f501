import org.jspecify.annotations.NullMarked;

/** Shannon-Fano and Shannon coding. */
@NullMarked
module org.bitfold.shannonfano {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;

  provides org.bitfold.codec.Codec with
      org.bitfold.shannonfano.ShannonFanoCodec,
      org.bitfold.shannonfano.ShannonCodec;
}
