import org.jspecify.annotations.NullMarked;

/** The codec SPI, the registry, and the {@code .bfz} container with its streams. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.bitfold.api {
  requires static org.jspecify;

  exports org.bitfold;
  exports org.bitfold.codec;
  exports org.bitfold.codec.insight;
  exports org.bitfold.file;
  exports org.bitfold.internal.format to
      org.bitfold.analysis,
      org.bitfold.deflate,
      org.bitfold.lzw,
      org.bitfold.recognise;
  exports org.bitfold.internal.io to
      org.bitfold.deflate,
      org.bitfold.lzw;
  exports org.bitfold.internal.pipeline to
      org.bitfold.deflate,
      org.bitfold.lzw;
  exports org.bitfold.internal.pool to
      org.bitfold.bundle;
  exports org.bitfold.internal.spec to
      org.bitfold.analysis,
      org.bitfold.deflate;
  exports org.bitfold.internal.spi to
      org.bitfold.bundle,
      org.bitfold.deflate,
      org.bitfold.lz77,
      org.bitfold.lzw;

  uses org.bitfold.FileFormat;
  uses org.bitfold.codec.Codec;
  uses org.bitfold.internal.spi.MessageCodec;
  uses org.bitfold.internal.spi.Selector;
}
