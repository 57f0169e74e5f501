package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;
import org.bitfold.internal.records.format.CodeScale;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.PayloadLimits;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.format.TokenCode;

/**
 * Writes a list of numbers without a further step: as prefix-coded tokens, or packed at one width.
 */
final class LeafWriter {
  /** The most bits that are added at once. With up to 7 pending bits, they stay below 64. */
  private static final int BITS_IN_REACH = Long.SIZE - Byte.SIZE;

  /** Below this many values a code's table costs more than it can save. */
  private static final int MIN_FOR_TOKENS = 24;

  /** Below this many it saves too little for the time that building it takes. */
  private static final int MIN_FOR_TOKENS_IN_HASTE = 64;

  /** This many values decide whether codes count from the least value or from the median. */
  private static final int CENTRE_SAMPLE = 64;

  // A list can pay for the table of about one token for every 2^VALUES_PER_TOKEN_LOG values.
  private static final int VALUES_PER_TOKEN_LOG = 3;

  /** Codes may be this many bits wider than that allows, and still each be their own token. */
  private static final int DIRECT_LEEWAY = 2;

  // The mantissa is MANTISSA_DISCOUNT bits shorter than the tokens that a list can pay for.
  private static final int MANTISSA_DISCOUNT = 3;
  private static final int MAX_MANTISSA = 5;

  private final FrameOutput out;
  private final Estimator estimator;
  private final byte[] tokens;
  private final int[] plainBits = new int[TokenCode.TOKENS];
  private int minForTokens = MIN_FOR_TOKENS;

  LeafWriter(FrameOutput out, Estimator estimator, int maxCount) {
    this.out = out;
    this.estimator = estimator;
    tokens = new byte[Math.min(maxCount, PayloadLimits.TOKEN_GROUP)];
  }

  void hurry(boolean inHaste) {
    minForTokens = inHaste ? MIN_FOR_TOKENS_IN_HASTE : MIN_FOR_TOKENS;
  }

  void write(Longs list, ValueRange range) throws IOException {
    if (range.isConstant()) {
      out.begin(Tag.CONSTANT, list);
      out.writeSigned(range.min());
      return;
    }
    CodeScale fromLeast = new CodeScale(range.min(), range.step(list), false);
    int width = PayloadLimits.bits(fromLeast.code(range.max()));
    long packedSize = PayloadLimits.bytesFor((long) width * list.count());
    FrameOutput.Mark start = out.mark();
    if (list.count() >= minForTokens || width > 2 * Byte.SIZE) {
      CodeScale scale = width <= TokenCode.MAX_DIRECT ? fromLeast : centred(list, fromLeast);
      writeTokens(list, scale, width + (scale.signed() && width < Long.SIZE ? 1 : 0));
      if (out.position() - start.position() <= packedSize + Integer.BYTES) {
        return;
      }
      out.rewind(start);
    }
    out.begin(Tag.PACKED, list);
    out.write(fromLeast);
    out.writeByte(width);
    Bits bits = new Bits(out.reserve(packedSize), out.position());
    assert out.hasRoomFor(packedSize + Bits.OVERRUN);
    pack(list, fromLeast, width, bits);
    out.advance((int) packedSize);
  }

  private static void pack(Longs list, CodeScale scale, int width, Bits bits) {
    for (int i = 0; i < list.count(); i++) {
      bits.add(scale.code(list.get(i)), width);
    }
  }

  /**
   * Returns a signed scale around the median if that saves over a bit a value, else {@code
   * fromLeast}.
   */
  CodeScale centred(Longs list, CodeScale fromLeast) {
    int size = Math.min(list.count(), CENTRE_SAMPLE);
    for (int i = 0; i < size; i++) {
      estimator.sample[i] = list.get((int) ((long) i * list.count() / size));
    }
    CodeScale fromMiddle = new CodeScale(estimator.median(size), fromLeast.step(), true);
    int saved = 0;
    for (int i = 0; i < size; i++) {
      saved += PayloadLimits.bits(fromLeast.code(estimator.sample[i]));
      saved -= PayloadLimits.bits(fromMiddle.code(estimator.sample[i]));
    }
    return saved > size ? fromMiddle : fromLeast;
  }

  /** Returns the finest code whose tokens fit in a byte, and whose table the list can pay for. */
  private static TokenCode codeFor(int count, int width) {
    int affordable = Math.max(1, PayloadLimits.bits(count) - VALUES_PER_TOKEN_LOG);
    if (width <= Math.min(TokenCode.MAX_DIRECT, affordable + DIRECT_LEEWAY)) {
      return new TokenCode(TokenCode.MAX_DIRECT, 0);
    }
    int direct = Math.min(TokenCode.MAX_DIRECT - 1, affordable);
    int mantissa = Math.max(0, Math.min(MAX_MANTISSA, affordable - MANTISSA_DISCOUNT));
    while (new TokenCode(direct, mantissa).token(greatestCode(width)) >= TokenCode.TOKENS) {
      mantissa--;
    }
    return new TokenCode(direct, mantissa);
  }

  /** Takes a width from 1 to 64. */
  private static long greatestCode(int width) {
    return -1L >>> (Long.SIZE - width);
  }

  private void writeTokens(Longs list, CodeScale scale, int width) throws IOException {
    TokenCode code = codeFor(list.count(), width);
    out.begin(Tag.TOKENS, list);
    out.write(scale);
    out.writeByte(code.shape());
    boolean direct = width <= code.direct();
    for (int done = 0; done < list.count(); done += PayloadLimits.TOKEN_GROUP) {
      Longs group = list.slice(done, Math.min(PayloadLimits.TOKEN_GROUP, list.count() - done));
      long total = direct ? noteCodes(group, scale) : noteTokens(group, scale, code, width);
      out.writePrefixCoded(tokens, group.count());
      out.writeVarint(PayloadLimits.bytesFor(total));
      if (total > 0) {
        writePlainBits(group, scale, (int) PayloadLimits.bytesFor(total));
      }
    }
  }

  private long noteCodes(Longs group, CodeScale scale) {
    for (int i = 0; i < group.count(); i++) {
      tokens[i] = (byte) scale.code(group.get(i));
    }
    return 0;
  }

  /** Returns the number of plain bits. */
  private long noteTokens(Longs group, CodeScale scale, TokenCode code, int width) {
    for (int token = code.token(greatestCode(width)); token >= 0; token--) {
      plainBits[token] = code.plainBits(token);
    }
    long total = 0;
    for (int i = 0; i < group.count(); i++) {
      int token = code.token(scale.code(group.get(i)));
      tokens[i] = (byte) token;
      total += plainBits[token];
    }
    return total;
  }

  private void writePlainBits(Longs group, CodeScale scale, int size) {
    Bits bits = new Bits(out.reserve(size), out.position());
    assert out.hasRoomFor(size + Bits.OVERRUN);
    for (int i = 0; i < group.count(); i++) {
      int width = plainBits[tokens[i] & 0xFF];
      bits.add(scale.code(group.get(i)) & Branchless.lowBitsOfLong(width), width);
    }
    out.advance(size);
  }

  /**
   * Writes bits, the lowest first. It stores a whole word after every value, so it needs no flush.
   */
  private static final class Bits {
    /** A store starts at or before the end of the bits, so it reaches at most this far past it. */
    static final int OVERRUN = Long.BYTES;

    // Split a number of bits into whole bytes and the bits that are left.
    private static final int BYTE_SHIFT = 3;
    private static final int BIT_MASK = Byte.SIZE - 1;

    private static final long LOW_HALF = 0xFFFFFFFFL;

    private final byte[] target;
    private int at;
    private long pending;
    private int pendingBits;

    Bits(byte[] target, int at) {
      this.target = target;
      this.at = at;
    }

    void add(long value, int width) {
      if (width > BITS_IN_REACH) {
        put(value & LOW_HALF, Integer.SIZE);
        put(value >>> Integer.SIZE, width - Integer.SIZE);
      } else {
        put(value, width);
      }
    }

    private void put(long value, int width) {
      pending |= value << pendingBits;
      pendingBits += width;
      Words.putLong(target, at, pending);
      at += pendingBits >>> BYTE_SHIFT;
      pending >>>= pendingBits & ~BIT_MASK;
      pendingBits &= BIT_MASK;
    }
  }
}
