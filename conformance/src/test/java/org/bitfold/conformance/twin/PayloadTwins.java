package org.bitfold.conformance.twin;

/**
 * Finds the twin for a codec's name. To add a format, write a {@code decode(Cursor, int)} that
 * leaves the cursor just after what it read, and give it a case here.
 */
final class PayloadTwins {
  private PayloadTwins() {}

  static byte[] decode(String codec, byte[] payload, int n) {
    return decode(codec, new Cursor(payload), n);
  }

  static byte[] decode(String codec, Cursor in, int n) {
    byte[] restored =
        switch (codec) {
          case "store" -> in.bytes(n);
          case "huffman", "shannon-fano", "shannon" -> PrefixTwin.decode(in, n);
          case "huffman-adaptive" -> AdaptiveHuffmanTwin.decode(in, n);
          case "lzw" -> LzwTwin.decode(in, n);
          case "lz77" -> Lz77Twin.decode(in, n);
          case "lz77-message" -> MessagePartTwin.decode(in, n, MessagePartTwin.Known.NOTHING);
          case "deflate" -> DeflateTwin.decode(in, n);
          case "delta" -> DeltaTwin.decode(in, n);
          case "arithmetic" -> ArithmeticTwin.decode(in, n);
          case "bwt" -> BwtTwin.decode(in, n);
          case "burrows-wheeler" -> BurrowsWheelerTwin.decode(in, n);
          case "move-to-front" -> MoveToFrontTwin.decode(in, n);
          case "run-length" -> RunLengthTwin.decode(in, n);
          case "lz77-range" -> Lz77RangeTwin.decode(in, n);
          case "mixing" -> MixingTwin.decode(in, n);
          case "predictive" -> PredictiveTwin.decode(in, n);
          case "x86" -> BranchTwin.x86(in, n);
          case "arm64" -> BranchTwin.arm64(in, n);
          case "numbers" -> new NumbersTwin().decode(in, n);
          case "records" -> new RecordsTwin().decode(in, n);
          default -> throw new UnsupportedOperationException("no twin for " + codec);
        };
    in.expectNoSpareBytes("a payload of " + codec);
    return restored;
  }
}
