package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Words;
import org.bitfold.internal.records.format.Limits;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Scale;
import org.bitfold.internal.records.format.Tag;
import org.bitfold.internal.records.format.TokenCode;

/** Writes a list of numbers as it is: as prefix-coded tokens, or packed at one width. */
final class LeafWriter {
  /** One word holds this many bits beside the seven that may be waiting. */
  private static final int BITS_IN_REACH = Long.SIZE - 8;

  /** Below this many values a code's table costs more than it can save. */
  private static final int MIN_FOR_TOKENS = 24;

  private static final int CENTRE_SAMPLE = 64;

  private final Output out;
  private final Estimator estimator;
  private final byte[] tokens;
  private final int[] plainBits = new int[TokenCode.TOKENS];

  LeafWriter(Output out, Estimator estimator, int maxCount) {
    this.out = out;
    this.estimator = estimator;
    tokens = new byte[Math.min(maxCount, Limits.TOKEN_GROUP)];
  }

  void write(Longs list, Range range) throws IOException {
    if (range.isConstant()) {
      out.begin(Tag.CONSTANT);
      out.writeSigned(range.min());
      return;
    }
    Scale fromLeast = new Scale(range.min(), range.step(list), false);
    int width = Limits.bits(fromLeast.code(range.max()));
    long packedSize = ((long) width * list.count() + 7) / 8;
    Output.Mark start = out.mark();
    if (list.count() >= MIN_FOR_TOKENS || width > 2 * Byte.SIZE) {
      Scale scale = width <= TokenCode.MAX_DIRECT ? fromLeast : centred(list, fromLeast);
      writeTokens(list, scale, width + (scale.signed() && width < Long.SIZE ? 1 : 0));
      if (out.position() - start.position() <= packedSize + Integer.BYTES) {
        return;
      }
      out.rewind(start);
    }
    out.begin(Tag.PACKED);
    out.write(fromLeast);
    out.writeByte(width);
    pack(list, fromLeast, width, new Bits(out.reserve(packedSize), out.position()));
    out.advance((int) packedSize);
  }

  private static void pack(Longs list, Scale scale, int width, Bits bits) {
    for (int i = 0; i < list.count(); i++) {
      bits.add(scale.code(list.get(i)), width);
    }
  }

  /** Counts from the middle instead, if the values crowd there and not at the low end. */
  Scale centred(Longs list, Scale fromLeast) {
    int size = Math.min(list.count(), CENTRE_SAMPLE);
    for (int i = 0; i < size; i++) {
      estimator.sample[i] = list.get((int) ((long) i * list.count() / size));
    }
    Scale fromMiddle = new Scale(estimator.median(size), fromLeast.step(), true);
    int saved = 0;
    for (int i = 0; i < size; i++) {
      saved += Limits.bits(fromLeast.code(estimator.sample[i]));
      saved -= Limits.bits(fromMiddle.code(estimator.sample[i]));
    }
    return saved > size ? fromMiddle : fromLeast;
  }

  /** Returns the finest tokens that fit in a byte, and whose table so many values can pay for. */
  private static TokenCode codeFor(int count, int width) {
    int affordable = Math.max(1, Limits.bits(count) - 3);
    if (width <= Math.min(TokenCode.MAX_DIRECT, affordable + 2)) {
      return new TokenCode(TokenCode.MAX_DIRECT, 0);
    }
    int direct = Math.min(TokenCode.MAX_DIRECT - 1, affordable);
    int mantissa = Math.max(0, Math.min(5, affordable - 3));
    while (new TokenCode(direct, mantissa).token(-1L >>> -width) >= TokenCode.TOKENS) {
      mantissa--;
    }
    return new TokenCode(direct, mantissa);
  }

  private void writeTokens(Longs list, Scale scale, int width) throws IOException {
    TokenCode code = codeFor(list.count(), width);
    out.begin(Tag.TOKENS);
    out.write(scale);
    out.writeByte((code.direct() << 4) | code.mantissa());
    boolean direct = width <= code.direct();
    for (int done = 0; done < list.count(); done += Limits.TOKEN_GROUP) {
      Longs group = list.slice(done, Math.min(Limits.TOKEN_GROUP, list.count() - done));
      long total = direct ? noteCodes(group, scale) : noteTokens(group, scale, code, width);
      out.writePrefixCoded(tokens, group.count());
      out.writeVarint((total + 7) / 8);
      if (total > 0) {
        writePlainBits(group, scale, (int) ((total + 7) / 8));
      }
    }
  }

  private long noteCodes(Longs group, Scale scale) {
    for (int i = 0; i < group.count(); i++) {
      tokens[i] = (byte) scale.code(group.get(i));
    }
    return 0;
  }

  /** Returns the number of plain bits. */
  private long noteTokens(Longs group, Scale scale, TokenCode code, int width) {
    for (int token = code.token(-1L >>> -width); token >= 0; token--) {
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

  private void writePlainBits(Longs group, Scale scale, int size) {
    Bits bits = new Bits(out.reserve(size), out.position());
    for (int i = 0; i < group.count(); i++) {
      int width = plainBits[tokens[i] & 0xFF];
      bits.add(scale.code(group.get(i)) & ~(-1L << width), width);
    }
    out.advance(size);
  }

  /** Stores bits, the lowest first. It writes a whole word each time, into the output's slack. */
  private static final class Bits {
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
        put(value & 0xFFFFFFFFL, Integer.SIZE);
        put(value >>> Integer.SIZE, width - Integer.SIZE);
      } else {
        put(value, width);
      }
    }

    private void put(long value, int width) {
      pending |= value << pendingBits;
      pendingBits += width;
      Words.putLong(target, at, pending);
      at += pendingBits >>> 3;
      pending >>>= pendingBits & ~7;
      pendingBits &= 7;
    }
  }
}
