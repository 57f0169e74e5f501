package org.bitfold.lz77.message;

import org.bitfold.codec.Words;

/**
 * Splits a message into literals and matches.
 *
 * <p>A match has one of four sources. Two are cheap to write: a recent distance in the message, and
 * the position where the last dictionary match would <i>resume</i>, as it does after a field whose
 * value differs. The other two are any position in the dictionary, and any in the message. They
 * take more bits, so such a match must be longer to win.
 */
final class MessageParser {
  /** A match's score estimates the bits saved: this for each byte, minus the cost of its place. */
  private static final int BYTE_WORTH = 4;

  // What a place costs, beyond the cheapest ones. A new distance also costs its binary digits.
  private static final int OLDER_DISTANCE_BITS = 2;
  private static final int NEW_DISTANCE_BITS = 4;
  private static final int FAR_PLACE_BITS = 13;

  /** A match with no higher score would take more bits than its bytes do as literals. */
  private static final int NO_GAIN = 5;

  /** How far past a position the parser looks for the dictionary to resume. */
  private static final int LOOK_AHEAD = 4;

  /** A match that resumes for this long ends the search. */
  private static final int LONG_RESUME = 16;

  // The bytes that must be equal for a candidate from the hash chains, and at a recent distance.
  // Trained codes make literals cheap, so with a dictionary short matches are not worth finding.
  private static final int KEY_BYTES = 4;
  private static final int TRAINED_KEY_BYTES = 6;
  private static final int THREE_BYTES = 0x00FFFFFF;
  private static final int FOUR_BYTES = 0xFFFFFFFF;

  private final byte[] strings;
  private final int stringsSize;
  private final StringIndex index;
  private final History history;
  private final Tokeniser out;
  private final MessageEffort effort;

  /** The bytes of a word that must be equal at one of the last two distances. */
  private final int repeatMask;

  private byte[] bytes = {};
  private int end;

  /** The candidate that the hash chains gave for the position added last. */
  private int earlier;

  // The best match so far.
  private int score;
  private int matchStart;
  private int matchLength;
  private boolean inDictionary;
  private int matchSource;

  MessageParser(MessageDictionary dictionary, MessageEffort effort) {
    this.effort = effort;
    strings = dictionary.strings;
    stringsSize = dictionary.size;
    index = dictionary.index();
    history = new History(stringsSize > 0 ? TRAINED_KEY_BYTES : KEY_BYTES);
    repeatMask = stringsSize > 0 ? FOUR_BYTES : THREE_BYTES;
    // No load from the strings starts past their end, so one word of slack is enough.
    assert stringsSize + Long.BYTES <= strings.length;
    out = new Tokeniser(dictionary);
  }

  /** Parses a range of at most a part's size. The tokens are valid until the next call. */
  MessageTokens parse(byte[] message, int from, int length) {
    bytes = Buffers.withRoom(bytes, length);
    System.arraycopy(message, from, bytes, 0, length);
    // No load starts past the message's end, so one word of slack is enough. That word is cleared,
    // because it is hashed, and the tokens must not depend on the previous message.
    assert length + Long.BYTES <= bytes.length;
    Words.putLong(bytes, length, 0);
    end = length;
    history.clear(length);
    out.start(length);
    int last = length - Integer.BYTES;
    for (int at = nextCandidate(0, last); at <= last; at = nextCandidate(at + 1, last)) {
      score = NO_GAIN;
      search(at);
      if (score > NO_GAIN) {
        at = takeMatch(lookFurther(at, last));
      }
    }
    out.addLiterals(bytes, length);
    return out.tokens;
  }

  /** Searches on while that finds better matches, and returns the last position searched. */
  private int lookFurther(int from, int last) {
    int at = from;
    for (int toBeat = 0; score > toBeat && matchLength < effort.lazyBelow() && at < last; ) {
      toBeat = score;
      at++;
      earlier = history.add(at, Words.getLong(bytes, at));
      search(at);
    }
    return at;
  }

  /** Adds the best match to the tokens, and returns the last position that is dealt with. */
  private int takeMatch(int searched) {
    out.addLiterals(bytes, matchStart);
    out.addMatch(bytes, matchLength, inDictionary, matchSource);
    for (int at = Math.max(searched + 1, out.done - effort.remembered()); at < out.done; at++) {
      history.add(at, Words.getLong(bytes, at));
    }
    return Math.max(searched, out.done - 1);
  }

  /** Returns the first position where a match may start, or one past {@code last}. */
  private int nextCandidate(int from, int last) {
    byte[] bytes = this.bytes;
    int alignment = out.alignment;
    int distance = out.lastDistance;
    int at = from;
    for (; at <= last; at++) {
      long word = Words.getLong(bytes, at);
      int found = history.add(at, word);
      if (found != History.NONE
          || index.mayHave(word)
          || Words.getInt(strings, Math.min(at + alignment, stringsSize)) == (int) word
          || repeats(at, distance, word)) {
        earlier = found;
        break;
      }
    }
    return at;
  }

  private boolean repeats(int at, int distance, long word) {
    return at >= distance && ((Words.getInt(bytes, at - distance) ^ (int) word) & repeatMask) == 0;
  }

  /** Offers each match that starts here. */
  private void search(int at) {
    long word = Words.getLong(bytes, at);
    int resume = at + out.alignment;
    if (Math.min(stringsSize - resume, end - at) >= LOOK_AHEAD + Long.BYTES
        && Words.getLong(strings, resume + LOOK_AHEAD) == Words.getLong(bytes, at + LOOK_AHEAD)) {
      offer(true, at + LOOK_AHEAD, resume + LOOK_AHEAD, 0);
      if (matchLength >= LONG_RESUME) {
        return;
      }
    } else if (resume < stringsSize && Words.getInt(strings, resume) == (int) word) {
      offer(true, at, resume, 0);
    }
    if (repeats(at, out.lastDistance, word)) {
      offer(false, at, at - out.lastDistance, 0);
    }
    if (effort.depth() > 1 && repeats(at, out.distanceBeforeLast, word)) {
      offer(false, at, at - out.distanceBeforeLast, OLDER_DISTANCE_BITS);
    }
    int found = index.find(bytes, at, end);
    if (found >= 0) {
      offer(true, at, found, FAR_PLACE_BITS);
    }
    int candidate = earlier;
    for (int tries = effort.depth();
        candidate != History.NONE;
        candidate = history.before(candidate)) {
      int digits = Integer.SIZE - Integer.numberOfLeadingZeros(at - candidate);
      offer(false, at, candidate, NEW_DISTANCE_BITS + digits);
      if (--tries == 0) {
        break;
      }
    }
  }

  /** Measures a candidate in both directions, and keeps it if it has the best score so far. */
  private void offer(boolean shared, int at, int position, int placeBits) {
    byte[] source = shared ? strings : bytes;
    int most = shared ? Math.min(end - at, stringsSize - position) : end - at;
    int before = Buffers.commonLengthBefore(source, position, bytes, at, at - out.done);
    int length = before + Buffers.commonLength(source, position, bytes, at, most);
    int saved = BYTE_WORTH * length - placeBits;
    if (saved > score && length >= Symbols.MIN_MATCH) {
      score = saved;
      matchStart = at - before;
      matchLength = length;
      inDictionary = shared;
      matchSource = position - before;
    }
  }
}
