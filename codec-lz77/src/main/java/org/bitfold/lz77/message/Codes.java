package org.bitfold.lz77.message;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.BitReader;
import org.bitfold.codec.BitWriter;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.LengthTable;

/** Some prefix codes, each given by its lengths, and which of them each context uses. */
final class Codes {
  static final int MAX_CODES = 32;

  /** The bits in a code's number, which is below {@link #MAX_CODES}. */
  private static final int NUMBER_BITS = 5;

  private static final byte[] ONE_MAIN_CODE = byKind(0, 1);
  private static final byte[] TWO_MAIN_CODES = byKind(1, 2);

  final byte[] codeOfContext;
  final int[][] lengths;

  Codes(byte[] codeOfContext, int[][] lengths) {
    this.codeOfContext = codeOfContext;
    this.lengths = lengths;
  }

  /** Returns codes that ignore the context. They keep the arrays, and so change with them. */
  static Codes of(int[] main, int[] places) {
    return new Codes(ONE_MAIN_CODE, new int[][] {main, places});
  }

  /** As above, with another main code after a match than after a literal. */
  static Codes of(int[] afterLiteral, int[] afterMatch, int[] places) {
    return new Codes(TWO_MAIN_CODES, new int[][] {afterLiteral, afterMatch, places});
  }

  private static byte[] byKind(int afterMatch, int places) {
    byte[] codeOfContext = new byte[Symbols.CONTEXTS];
    Arrays.fill(codeOfContext, Symbols.AFTER_MATCH, Symbols.FOR_PLACE, (byte) afterMatch);
    Arrays.fill(codeOfContext, Symbols.FOR_PLACE, Symbols.CONTEXTS, (byte) places);
    return codeOfContext;
  }

  void write(Sink out) throws IOException {
    out.writeVarint(lengths.length);
    for (int[] code : lengths) {
      LengthTable.write(code, out);
    }
    BitWriter bits = new BitWriter(out);
    int last = 0;
    for (byte code : codeOfContext) {
      bits.write(code == last ? 0 : 1, 1);
      bits.write(code, code == last ? 0 : NUMBER_BITS);
      last = code;
    }
    bits.finish();
  }

  static Codes read(Source in) throws CorruptDataException {
    int[][] lengths = new int[in.readVarint("the number of codes", 1, MAX_CODES)][Symbols.COUNT];
    for (int[] code : lengths) {
      LengthTable.read(in, code);
      if (code[Symbols.ESCAPE] == 0) {
        throw new CorruptDataException("a code has no escape, so it cannot write every message");
      }
    }
    byte[] codeOfContext = new byte[Symbols.CONTEXTS];
    BitReader bits = new BitReader(in);
    int code = 0;
    for (int context = 0; context < codeOfContext.length; context++) {
      code = bits.read(1) == 0 ? code : bits.read(NUMBER_BITS);
      if (code >= lengths.length) {
        throw new CorruptDataException("a context uses code " + code + " of " + lengths.length);
      }
      codeOfContext[context] = (byte) code;
    }
    return new Codes(codeOfContext, lengths);
  }
}
