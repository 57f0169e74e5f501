import org.jspecify.annotations.NullMarked;

/** The codec SPI, the registry, and the {@code .bfz} container with its streams. */
@NullMarked
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module org.bitfold.api {
  requires static org.jspecify;

  exports org.bitfold;
  exports org.bitfold.codec;
  exports org.bitfold.internal.spi to
      org.bitfold.bundle,
      org.bitfold.lzw;

  uses org.bitfold.codec.Codec;
  uses org.bitfold.internal.spi.Selector;
}
