package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.Symbols.DISTANCE_PRECISION;
import static org.bitfold.lz77.message.Symbols.ESCAPE;
import static org.bitfold.lz77.message.Symbols.FIRST_DISTANCE;
import static org.bitfold.lz77.message.Symbols.FIRST_LENGTH;
import static org.bitfold.lz77.message.Symbols.FIRST_RESUME;
import static org.bitfold.lz77.message.Symbols.FIRST_SECTION;
import static org.bitfold.lz77.message.Symbols.LENGTH_PRECISION;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/** Turns the tokens of one part back into bytes. */
final class TokenDecoder {
  /** An escaped literal takes 12 + 9 bits, and a shortest match at most 21 + 36 for three bytes. */
  private static final int MAX_BYTES_PER_BYTE = 3;

  /** A length takes at most 12 + 9 + 14 bits, and its place 12 + 9 + 15. */
  private static final int MAX_MATCH_BITS = 71;

  /**
   * How far past the end of its input the decoder may read. It starts no token past the end, so its
   * last load starts at most {@link #MAX_MATCH_BITS} later, and takes one word.
   */
  private static final int OVER_READ = MAX_MATCH_BITS / Byte.SIZE + Long.BYTES;

  /** The bytes that a match copy moves in one step. */
  private static final int COPY_STEP = 4 * Long.BYTES;

  private final MessageDictionary dictionary;
  private byte[] in = {};
  private byte[] out = {};

  private int lastDistance;
  private int distanceBeforeLast;

  /** The last dictionary match's position in the dictionary, minus its position in the part. */
  private int alignment;

  TokenDecoder(MessageDictionary dictionary) {
    this.dictionary = dictionary;
  }

  /** Restores {@code length} bytes from the bits after the payload's first {@code skippedBits}. */
  void decode(CodeLookup codes, Source payload, int skippedBits, Sink message, int length)
      throws IOException {
    int available = Math.min(payload.remaining(), MAX_BYTES_PER_BYTE * length);
    in = Buffers.withRoom(in, available);
    out = Buffers.withRoom(out, length);
    System.arraycopy(payload.array(), payload.position(), in, 0, available);
    assert available + OVER_READ <= in.length;
    // These two words are cleared, so that an error does not depend on the previous message.
    Words.putLong(in, available, 0);
    Words.putLong(in, available + Long.BYTES, 0);
    lastDistance = Symbols.LAST_DISTANCE_AT_START;
    distanceBeforeLast = Symbols.DISTANCE_BEFORE_LAST_AT_START;
    alignment = 0;
    int bitsUsed = decodeTokens(codes, skippedBits, available * Byte.SIZE, length);
    assert bitsUsed <= available * Byte.SIZE + MAX_MATCH_BITS;
    if (bitsUsed > available * Byte.SIZE) {
      throw new CorruptDataException("the bits end before the " + length + " bytes are restored");
    }
    payload.skip((bitsUsed + Byte.SIZE - 1) / Byte.SIZE);
    message.write(out, 0, length);
  }

  /** Returns the position after the last bit read. It stops early once that is past the end. */
  private int decodeTokens(CodeLookup codes, int firstBit, int endBit, int length)
      throws CorruptDataException {
    byte[] in = this.in;
    byte[] out = this.out;
    int[] entries = codes.entries;
    int mask = (1 << codes.width) - 1;
    int position = firstBit;
    int context = Symbols.FIRST_CONTEXT;
    int table = codes.table(context);
    long bits = bitsAt(in, position);
    int at = 0;
    while (at < length && position <= endBit) {
      int entry = entries[table + ((int) bits & mask)];
      // This load starts at the symbol, and not after it, so it need not wait for the entry.
      // Shifting out the symbol's code leaves at least 57 - 12 = 45 bits. That is enough for a
      // length's 14 extra bits, a place's 12, and its 15 extra bits.
      bits = bitsAt(in, position) >>> entry;
      position += CodeLookup.length(entry);
      int symbol = CodeLookup.symbol(entry);
      table = CodeLookup.nextTable(entry);
      if (symbol >= ESCAPE) {
        symbol = escaped(symbol, position);
        position += Symbols.BITS;
        bits = bitsAt(in, position);
        table = codes.table(symbol);
      }
      if (symbol < FIRST_LENGTH) {
        out[at++] = (byte) symbol;
        context = symbol;
        continue;
      }
      int range = symbol - FIRST_LENGTH;
      int extraBits = Symbols.extraBits(range, LENGTH_PRECISION);
      int matchLength =
          Symbols.MIN_MATCH + Symbols.base(range, LENGTH_PRECISION) + low(bits, extraBits);
      if (matchLength > length - at) {
        throw new CorruptDataException("a match of " + matchLength + " bytes passes the end");
      }
      bits >>>= extraBits;
      entry = entries[codes.table(Symbols.FOR_PLACE + context) + ((int) bits & mask)];
      bits >>>= entry;
      position += extraBits + CodeLookup.length(entry);
      int place = CodeLookup.symbol(entry);
      if (place >= ESCAPE) {
        place = escaped(place, position);
        position += Symbols.BITS;
        bits = bitsAt(in, position);
      }
      int lastByte;
      if (place >= FIRST_RESUME) {
        int source = at + alignment + place - Symbols.EXACT_RESUME;
        if (place >= FIRST_SECTION) {
          int positionBits = dictionary.positionBits;
          source = ((place - FIRST_SECTION) << positionBits) + low(bits, positionBits);
          position += positionBits;
        }
        lastByte = copyFromDictionary(source, at, matchLength);
      } else {
        position += takeDistance(place, bits);
        lastByte = copyEarlier(at, matchLength);
      }
      at += matchLength;
      context = Symbols.AFTER_MATCH + (lastByte & 0xFF);
      table = codes.table(context);
      bits = bitsAt(in, position);
    }
    return position;
  }

  private int escaped(int code, int position) throws CorruptDataException {
    int symbol = low(bitsAt(in, position), Symbols.BITS);
    if (code != ESCAPE || symbol >= ESCAPE) {
      throw new CorruptDataException("the bits before bit " + position + " give no symbol");
    }
    return symbol;
  }

  /** Makes the place's distance the last one, and returns the number of bits that it took. */
  private int takeDistance(int place, long bits) {
    if (place == Symbols.LAST_DISTANCE) {
      return 0;
    }
    int distance = distanceBeforeLast;
    int extraBits = 0;
    if (place >= FIRST_DISTANCE) {
      extraBits = Symbols.extraBits(place - FIRST_DISTANCE, DISTANCE_PRECISION);
      distance =
          1 + Symbols.base(place - FIRST_DISTANCE, DISTANCE_PRECISION) + low(bits, extraBits);
    }
    distanceBeforeLast = lastDistance;
    lastDistance = distance;
    return extraBits;
  }

  /** Returns the match's last byte. */
  private byte copyFromDictionary(int source, int at, int length) throws CorruptDataException {
    if (source < 0 || source > dictionary.size - length) {
      throw new CorruptDataException(
          "a match at " + source + " lies outside the dictionary of " + dictionary.size + " bytes");
    }
    alignment = source - at;
    copyWords(dictionary.strings, source, at, length);
    return dictionary.strings[source + length - 1];
  }

  /** Returns the match's last byte. */
  private byte copyEarlier(int at, int length) throws CorruptDataException {
    int source = at - lastDistance;
    if (source < 0) {
      throw new CorruptDataException("a match starts " + -source + " bytes before its part");
    }
    if (lastDistance >= Long.BYTES) {
      copyWords(out, source, at, length);
    } else {
      for (int i = 0; i < length; i++) {
        out[at + i] = out[source + i];
      }
    }
    return out[at + length - 1];
  }

  /**
   * Copies a match in whole steps. The last step has at least one byte of the match, so it reads
   * and writes at most 31 bytes too many, which fit in {@link Buffers#SLACK}. Later tokens
   * overwrite them. Within one array the source must be at least a word back, so that every byte is
   * written before it is loaded.
   */
  private void copyWords(byte[] source, int from, int to, int length) {
    byte[] out = this.out;
    assert from + length + COPY_STEP <= source.length;
    assert to + length + COPY_STEP <= out.length;
    int done = 0;
    do {
      Words.putLong(out, to + done, Words.getLong(source, from + done));
      Words.putLong(out, to + done + 8, Words.getLong(source, from + done + 8));
      Words.putLong(out, to + done + 16, Words.getLong(source, from + done + 16));
      Words.putLong(out, to + done + 24, Words.getLong(source, from + done + 24));
      done += COPY_STEP;
    } while (done < length);
  }

  /** Returns at least 57 bits from a position on, the first one lowest. */
  private static long bitsAt(byte[] in, int position) {
    return Words.getLong(in, position >>> 3) >>> (position & 7);
  }

  private static int low(long bits, int count) {
    return (int) bits & ((1 << count) - 1);
  }
}
