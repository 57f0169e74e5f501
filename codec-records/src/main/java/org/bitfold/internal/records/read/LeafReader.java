package org.bitfold.internal.records.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.PrefixEncoder;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.records.format.Context;
import org.bitfold.internal.records.format.Limits;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.format.Model;
import org.bitfold.internal.records.format.Operand;
import org.bitfold.internal.records.format.Scale;
import org.bitfold.internal.records.format.TokenCode;
import org.jspecify.annotations.Nullable;

/** Reads the lists of numbers that hold bits, and no further lists. */
final class LeafReader {
  /** One word, read at any bit of its first byte, holds this many bits. */
  private static final int BITS_IN_REACH = Long.SIZE - 7;

  private final Frame frame;
  private final PrefixDecoder prefix = new PrefixDecoder();
  private final long[] leastCodes = new long[TokenCode.TOKENS];
  private final byte[] plainBits = new byte[TokenCode.TOKENS];
  private byte[] tokens = {};
  private @Nullable Model model;
  private int blockLength;

  LeafReader(Frame frame) {
    this.frame = frame;
  }

  static long memory(int blockSize) {
    int cells = Limits.cells(blockSize);
    return PrefixEncoder.MEMORY
        + Math.min(cells, Limits.TOKEN_GROUP)
        + Model.memory(Limits.counterBits(blockSize, cells));
  }

  void startBlock(int length, int cells) {
    blockLength = length;
    if (tokens.length < Math.min(cells, Limits.TOKEN_GROUP)) {
      tokens = new byte[Math.min(cells, Limits.TOKEN_GROUP)];
    }
  }

  void readPacked(Longs list) throws CorruptDataException {
    Scale scale = readScale();
    int width = frame.readByte("the width of packed numbers", 1, Long.SIZE);
    Source bits = frame.in().readSlice((int) (((long) width * list.count() + 7) / 8));
    for (int i = 0; i < list.count(); i++) {
      list.set(i, scale.value(bitsAt(bits, (long) width * i, width)));
    }
  }

  void readTokens(Longs list) throws CorruptDataException {
    Scale scale = readScale();
    int shape = frame.in().readByte();
    TokenCode code = new TokenCode(shape >>> 4, shape & 15);
    if (code.direct() > TokenCode.MAX_DIRECT || code.mantissa() > code.direct()) {
      throw new CorruptDataException("tokens have the impossible shape " + shape);
    }
    for (int done = 0; done < list.count(); done += Limits.TOKEN_GROUP) {
      Longs group = list.slice(done, Math.min(Limits.TOKEN_GROUP, list.count() - done));
      prefix.decode(frame.in(), tokens, 0, group.count());
      int size = frame.in().readVarint("the size of the plain bits", 0, 8 * group.count());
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
      if ((usedBits + 7) / 8 != size) {
        throw new CorruptDataException("the plain bits do not end where their size says");
      }
    }
  }

  /** Fills the tables as far as the tokens need them, and returns how far that is. */
  private int tabulate(TokenCode code, int count) throws CorruptDataException {
    // An or bounds the tokens, and is far quicker to find than their maximum.
    long bits = 0;
    for (int i = 0; i < count; i += Long.BYTES) {
      bits |= Words.getLong(tokens, i, count);
    }
    bits |= bits >>> 32;
    bits |= bits >>> 16;
    int greatest = (int) (bits | (bits >>> 8)) & 0xFF;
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

  private void expandDirectly(Longs group, Scale scale, int greatest) {
    for (int token = 0; token <= greatest; token++) {
      leastCodes[token] = scale.value(leastCodes[token]);
    }
    for (int i = 0; i < group.count(); i++) {
      group.set(i, leastCodes[tokens[i] & 0xFF]);
    }
  }

  private int expand(Longs group, Scale scale, Source bits) {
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
      long word = Words.getLong(bytes, start + (position >>> 3), limit) >>> (position & 7);
      long code = leastCodes[token] + (word & ~(-1L << width));
      cells[from + i] = base + step * ((code >>> signs) ^ -(code & signs));
      position += width;
    }
    return position;
  }

  private long expandWide(Longs group, Scale scale, Source bits) {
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
      return bitsAt(bits, position, 32) | (bitsAt(bits, position + 32, width - 32) << 32);
    }
    long word = Words.getLong(bits.array(), bits.position() + (int) (position >>> 3), bits.limit());
    return (word >>> (position & 7)) & ~(-1L << width);
  }

  void readModelled(Longs list) throws IOException {
    frame.countModelled(list.count());
    Scale scale = readScale();
    boolean firstSight = frame.readByte("the flag for first sights", 0, 1) == 1;
    int codeBits = frame.readByte("the length of the longest code", 1, Long.SIZE);
    int counterBits =
        frame.readByte("the model's size", 1, Limits.counterBits(blockLength, list.count()));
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
      model = new Model(Limits.counterBits(blockLength, Limits.cells(blockLength)));
    }
    Model.Setup setup = new Model.Setup(scale, firstSight, codeBits, counterBits, contexts);
    model.code(new RangeDecoder(bits), setup, list);
  }

  private Scale readScale() throws CorruptDataException {
    long base = frame.readSigned();
    long step = frame.in().readVarint();
    if (step == 0) {
      throw new CorruptDataException("a scale's step is 0, expected 1 or more");
    }
    return new Scale(base, step, frame.readByte("the flag for signs", 0, 1) == 1);
  }
}
