package org.bitfold.conformance.twin;

import org.bitfold.conformance.twin.arithmetic.ArithmeticTwin;
import org.bitfold.conformance.twin.branch.BranchTwin;
import org.bitfold.conformance.twin.bwt.BurrowsWheelerTwin;
import org.bitfold.conformance.twin.bwt.BwtTwin;
import org.bitfold.conformance.twin.bwt.MoveToFrontTwin;
import org.bitfold.conformance.twin.bwt.RunLengthTwin;
import org.bitfold.conformance.twin.deflate.DeflateTwin;
import org.bitfold.conformance.twin.entropy.PrefixTwin;
import org.bitfold.conformance.twin.huffman.AdaptiveHuffmanTwin;
import org.bitfold.conformance.twin.lz77.Lz77RangeTwin;
import org.bitfold.conformance.twin.lz77.Lz77Twin;
import org.bitfold.conformance.twin.lzw.LzwTwin;
import org.bitfold.conformance.twin.message.MessagePartTwin;
import org.bitfold.conformance.twin.mixing.MixingTwin;
import org.bitfold.conformance.twin.numbers.NumbersTwin;
import org.bitfold.conformance.twin.predictive.DeltaTwin;
import org.bitfold.conformance.twin.predictive.PredictiveTwin;
import org.bitfold.conformance.twin.records.RecordsDialect;
import org.bitfold.conformance.twin.records.RecordsTwin;

/**
 * Finds the twin for a codec's name. To add a format, write a {@code decode(Cursor, int)} that
 * leaves the cursor just after what it read, and give it a case here.
 */
public final class PayloadTwins {
  private PayloadTwins() {}

  public static byte[] decode(String codec, byte[] payload, int n) {
    return decode(codec, new Cursor(payload), n);
  }

  public static byte[] decode(String codec, Cursor in, int n) {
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
          case "records" -> new RecordsTwin(RecordsDialect.RECORDS).decode(in, n);
          case "columns" -> new RecordsTwin(RecordsDialect.COLUMNS).decode(in, n);
          default -> throw new UnsupportedOperationException("no twin for " + codec);
        };
    in.expectNoSpareBytes("a payload of " + codec);
    return restored;
  }
}
