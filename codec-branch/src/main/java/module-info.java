import org.jspecify.annotations.NullMarked;

/** Filters that make the call targets in machine code absolute. */
@NullMarked
module org.bitfold.branch {
  requires static com.google.auto.service;
  requires static org.jspecify;
  requires org.bitfold.api;
  requires org.bitfold.explain;
  requires org.bitfold.entropy;
  requires org.bitfold.recognise;

  provides org.bitfold.codec.Codec with
      org.bitfold.branch.Arm64Codec,
      org.bitfold.branch.X86Codec;
}
