package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.Context;
import org.bitfold.internal.records.format.Lanes;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.NumberModel;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.TokenCode;
import org.jspecify.annotations.Nullable;

/** Reads the lists of numbers that are coded directly as bits, and have no nested lists. */
final class LeafReader {
  /** A word load yields at least this many bits, since up to 7 of its first byte are used up. */
  private static final int BITS_IN_REACH = Long.SIZE - (Byte.SIZE - 1);

  // Split a position in bits into a byte index and a bit within that byte.
  private static final int BYTE_SHIFT = 3;
  private static final int BIT_MASK = Byte.SIZE - 1;

  private final Frame frame;
  private final PrefixDecoder prefix = new PrefixDecoder();
  private final long[] leastCodes = new long[TokenCode.TOKENS];
  private final byte[] plainBits = new byte[TokenCode.TOKENS];
  private byte[] tokens = {};
  private @Nullable NumberModel model;
  private int blockLength;

  LeafReader(Frame frame) {
    this.frame = frame;
  }

  static long memory(int blockSize) {
    int cells = PayloadLimits.cells(blockSize);
    return PrefixEncoder.MEMORY
        + Math.min(cells, PayloadLimits.TOKEN_GROUP)
        + NumberModel.memory(PayloadLimits.counterBits(blockSize, cells));
  }

  void startBlock(int length, int cells) {
    blockLength = length;
    if (tokens.length < Math.min(cells, PayloadLimits.TOKEN_GROUP)) {
      tokens = new byte[Math.min(cells, PayloadLimits.TOKEN_GROUP)];
    }
  }

  void readPacked(Longs list) throws CorruptDataException {
    CodeScale scale = readScale();
    int width = frame.readByte("the width of packed numbers", 1, Long.SIZE);
    Source bits = frame.in().readSlice((int) PayloadLimits.bytesFor((long) width * list.count()));
    int done = width > BITS_IN_REACH ? 0 : unpackEarly(list, scale, bits, width);
    for (int i = done; i < list.count(); i++) {
      list.set(i, scale.value(bitsAt(bits, (long) width * i, width)));
    }
  }

  /** Unpacks the numbers whose load cannot pass the end of the bits, and returns how many. */
  private static int unpackEarly(Longs list, CodeScale scale, Source bits, int width) {
    byte[] bytes = bits.array();
    int start = bits.position();
    long[] cells = list.cells();
    int from = list.from();
    long mask = Branchless.lowBitsOfLong(width);
    int count = (int) (Math.max(0L, bits.remaining() - Long.BYTES) * Byte.SIZE / width);
    long position = 0;
    for (int i = 0; i < count; i++, position += width) {
      long word = Words.getLong(bytes, start + (int) (position >>> BYTE_SHIFT));
      cells[from + i] = scale.value((word >>> (position & BIT_MASK)) & mask);
    }
    return count;
  }

  void readTokens(Longs list) throws CorruptDataException {
    CodeScale scale = readScale();
    int shape = frame.in().readByte();
    TokenCode code = TokenCode.ofShape(shape);
    if (code.direct() > TokenCode.MAX_DIRECT || code.mantissa() > code.direct()) {
      throw new CorruptDataException("tokens have the impossible shape " + shape);
    }
    for (int done = 0; done < list.count(); done += PayloadLimits.TOKEN_GROUP) {
      Longs group = list.slice(done, Math.min(PayloadLimits.TOKEN_GROUP, list.count() - done));
      prefix.decode(frame.in(), tokens, 0, group.count());
      int size = frame.in().readVarint("the size of the plain bits", 0, Long.BYTES * group.count());
      Source bits = frame.in().readSlice(size);
      int greatest = tabulate(code, group.count());
      long usedBits = 0;
      if (plainBits[greatest] == 0) {
        expandDirectly(group, scale, greatest);
      } else if (plainBits[greatest] <= BITS_IN_REACH) {
        usedBits = expand(group, scale, bits);
      } else {
        usedBits = expandWide(group, scale, bits);
      }
      if (PayloadLimits.bytesFor(usedBits) != size) {
        throw new CorruptDataException("the plain bits do not end where their size says");
      }
    }
  }

  /** Checks the tokens, fills the tables for them, and returns a bound on the greatest token. */
  private int tabulate(TokenCode code, int count) throws CorruptDataException {
    // The OR of the tokens is at least their maximum, and far quicker to find. The maximum itself
    // is needed only if the OR is no valid token, or would select the slow loop.
    long bits = 0;
    for (int i = 0; i < count; i += Long.BYTES) {
      bits |= Words.getLong(tokens, i, count);
    }
    int greatest = Lanes.orOfBytes(bits);
    if (greatest > 0 && (greatest >= code.tokens() || code.plainBits(greatest) > BITS_IN_REACH)) {
      greatest = 0;
      for (int i = 0; i < count; i++) {
        greatest = Math.max(greatest, Frame.index(tokens[i] & 0xFF, code.tokens(), "a token"));
      }
    }
    for (int token = 0; token <= greatest; token++) {
      leastCodes[token] = code.least(token);
      plainBits[token] = (byte) code.plainBits(token);
    }
    return greatest;
  }

  /** Decodes tokens that have no plain bits, by one table look-up each. */
  private void expandDirectly(Longs group, CodeScale scale, int greatest) {
    for (int token = 0; token <= greatest; token++) {
      leastCodes[token] = scale.value(leastCodes[token]);
    }
    for (int i = 0; i < group.count(); i++) {
      group.set(i, leastCodes[tokens[i] & 0xFF]);
    }
  }

  /**
   * Decodes tokens whose plain bits fit in one load, and returns how many bits they used. A load
   * stops at the end of the bits and yields zeros past it. The caller then rejects the count.
   */
  private int expand(Longs group, CodeScale scale, Source bits) {
    byte[] bytes = bits.array();
    int start = bits.position();
    int limit = bits.limit();
    byte[] tokens = this.tokens;
    long[] cells = group.cells();
    int from = group.from();
    long base = scale.base();
    long step = scale.step();
    int signs = scale.signed() ? 1 : 0;
    int position = 0;
    for (int i = 0, count = group.count(); i < count; i++) {
      int token = tokens[i] & 0xFF;
      int width = plainBits[token];
      long word =
          Words.getLong(bytes, start + (position >>> BYTE_SHIFT), limit) >>> (position & BIT_MASK);
      long code = leastCodes[token] + (word & Branchless.lowBitsOfLong(width));
      // CodeScale.value without its branch: this is Zigzag.unfold if signs is 1, and the code
      // itself if
      // 0.
      cells[from + i] = base + step * ((code >>> signs) ^ -(code & signs));
      position += width;
    }
    return position;
  }

  private long expandWide(Longs group, CodeScale scale, Source bits) {
    long position = 0;
    for (int i = 0; i < group.count(); i++) {
      int token = tokens[i] & 0xFF;
      int width = plainBits[token];
      group.set(i, scale.value(leastCodes[token] + bitsAt(bits, position, width)));
      position += width;
    }
    return position;
  }

  /** Reads up to 64 bits. Those past the source's end are zeros. */
  private static long bitsAt(Source bits, long position, int width) {
    if (width > BITS_IN_REACH) {
      return bitsAt(bits, position, Integer.SIZE)
          | (bitsAt(bits, position + Integer.SIZE, width - Integer.SIZE) << Integer.SIZE);
    }
    long word =
        Words.getLong(
            bits.array(), bits.position() + (int) (position >>> BYTE_SHIFT), bits.limit());
    return (word >>> (position & BIT_MASK)) & Branchless.lowBitsOfLong(width);
  }

  void readModelled(Longs list) throws IOException {
    frame.countModelled(list.count());
    CodeScale scale = readScale();
    boolean firstSight = frame.readFlag("the flag for first sights");
    int codeBits = frame.readByte("the length of the longest code", 1, Long.SIZE);
    int counterBits =
        frame.readByte("the model's size", 1, PayloadLimits.counterBits(blockLength, list.count()));
    List<Context> contexts = new ArrayList<>();
    for (int i = frame.readByte("the number of contexts", 0, Context.MAX_COUNT); i > 0; i--) {
      Operand first = frame.readOperand(list);
      int firstShift = frame.readByte("a context's shift", 0, Long.SIZE - 1);
      Operand second = frame.readOperand(list);
      int secondShift = frame.readByte("a context's shift", 0, Long.SIZE - 1);
      contexts.add(new Context(first, firstShift, second, secondShift));
    }
    Source in = frame.in();
    Source bits = in.readSlice(in.readVarint("the size of the modelled bits", 0, in.remaining()));
    if (model == null || !model.hasRoomFor(counterBits)) {
      model = null;
      model =
          new NumberModel(PayloadLimits.counterBits(blockLength, PayloadLimits.cells(blockLength)));
    }
    NumberModel.Setup setup =
        new NumberModel.Setup(scale, firstSight, codeBits, counterBits, contexts);
    model.code(new RangeDecoder(bits), setup, list);
  }

  private CodeScale readScale() throws CorruptDataException {
    long base = frame.readSigned();
    long step = frame.in().readVarint();
    if (step == 0) {
      throw new CorruptDataException("a scale's step is 0, expected 1 or more");
    }
    return new CodeScale(base, step, frame.readFlag("the flag for signs"));
  }
}
