import org.jspecify.annotations.NullMarked;

/** LZW coding, and Unix {@code .Z} streams. */
@NullMarked
module org.bitfold.lzw {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires transitive org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;

  exports org.bitfold.z;

  provides org.bitfold.FileFormat with
      org.bitfold.lzw.UnixCompressFormat;
  provides org.bitfold.codec.Codec with
      org.bitfold.lzw.LzwCodec;
}
