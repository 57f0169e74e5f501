import org.jspecify.annotations.NullMarked;

/** Deflate, and gzip streams. */
@NullMarked
module org.bitfold.deflate {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;
  requires org.bitfold.matching;

  exports org.bitfold.gzip;

  provides org.bitfold.FileFormat with
      org.bitfold.deflate.GzipFormat;
  provides org.bitfold.codec.Codec with
      org.bitfold.deflate.DeflateCodec;
}
