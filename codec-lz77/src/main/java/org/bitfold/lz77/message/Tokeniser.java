package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.Symbols.DISTANCE_PRECISION;
import static org.bitfold.lz77.message.Symbols.FIRST_DISTANCE;
import static org.bitfold.lz77.message.Symbols.FIRST_SECTION;
import static org.bitfold.lz77.message.Symbols.LENGTH_PRECISION;

/** Turns a message's matches into tokens, and keeps what a decoder will know at each point. */
final class Tokeniser {
  final MessageTokens tokens = new MessageTokens();

  /** The number of the message's bytes that the tokens give. */
  int done;

  int lastDistance;
  int distanceBeforeLast;

  /** The last dictionary match's position in the dictionary, minus its position in the message. */
  int alignment;

  private final int positionBits;
  private int context;

  Tokeniser(MessageDictionary dictionary) {
    positionBits = dictionary.positionBits;
  }

  void start(int messageLength) {
    tokens.clear(messageLength);
    done = 0;
    context = Symbols.FIRST_CONTEXT;
    lastDistance = Symbols.LAST_DISTANCE_AT_START;
    distanceBeforeLast = Symbols.DISTANCE_BEFORE_LAST_AT_START;
    alignment = 0;
  }

  void addLiterals(byte[] message, int end) {
    context = tokens.addLiterals(message, done, end, context);
    done = end;
  }

  /** Adds a match whose source is a position in the dictionary, or else in the message. */
  void addMatch(byte[] message, int length, boolean inDictionary, int source) {
    int number = length - Symbols.MIN_MATCH;
    int range = Symbols.range(number, LENGTH_PRECISION);
    tokens.add(
        context, Symbols.FIRST_LENGTH + range, number, Symbols.extraBits(range, LENGTH_PRECISION));
    if (inDictionary) {
      addPosition(source);
    } else {
      addDistance(done - source);
    }
    done += length;
    context = Symbols.AFTER_MATCH + (message[done - 1] & 0xFF);
  }

  private void addPosition(int position) {
    int resume = Symbols.EXACT_RESUME + position - (done + alignment);
    boolean near = resume >= Symbols.FIRST_RESUME && resume < FIRST_SECTION;
    int place = near ? resume : FIRST_SECTION + (position >> positionBits);
    tokens.add(Symbols.FOR_PLACE + context, place, position, near ? 0 : positionBits);
    alignment = position - done;
  }

  private void addDistance(int distance) {
    int placeContext = Symbols.FOR_PLACE + context;
    if (distance == lastDistance) {
      tokens.add(placeContext, Symbols.LAST_DISTANCE, 0, 0);
      return;
    }
    if (distance == distanceBeforeLast) {
      tokens.add(placeContext, Symbols.DISTANCE_BEFORE_LAST, 0, 0);
    } else {
      int range = Symbols.range(distance - 1, DISTANCE_PRECISION);
      int extraBits = Symbols.extraBits(range, DISTANCE_PRECISION);
      tokens.add(placeContext, FIRST_DISTANCE + range, distance - 1, extraBits);
    }
    distanceBeforeLast = lastDistance;
    lastDistance = distance;
  }
}
