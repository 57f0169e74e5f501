package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.PartForm.PART_SIZE;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/** Parses each part of a message, and writes it in the smallest of its forms. */
final class MessageEncoder implements Encoder {
  /** Fewer bytes than this leave too little to gain from another form. */
  private static final int TINY = 24;

  /** From this size on, codes made for the part itself may beat even good ready ones. */
  private static final int LARGE = 1024;

  /** Own codes cost both sides time, so with a dictionary they must save a 32nd. */
  private static final int LEAST_GAIN_DIVISOR = 32;

  /** A match's length and place seldom take more bytes than this. */
  private static final int BYTES_PER_MATCH = 4;

  /** Codes that fit spend at most a byte on each literal, plus one byte for this many literals. */
  private static final int LITERALS_PER_SPARE_BYTE = 16;

  private final MessageParser parser;
  private final CodeBook ready;
  private final boolean trained;
  private @Nullable OwnCodes own;
  private byte[] bits = {};

  MessageEncoder(MessageDictionary dictionary, MessageEffort effort) {
    parser = new MessageParser(dictionary, effort);
    ready = dictionary.book();
    trained = dictionary != MessageDictionary.NONE;
  }

  @Override
  public void encode(Source message, Sink payload) throws IOException {
    while (message.hasRemaining()) {
      encodePart(message.readSlice(Math.min(PART_SIZE, message.remaining())), payload);
    }
  }

  private void encodePart(Source part, Sink payload) throws IOException {
    MessageTokens tokens = parser.parse(part.array(), part.position(), part.remaining());
    bits = Buffers.withRoom(bits, CodeBook.MAX_BYTES_PER_TOKEN * tokens.count);
    int readySize = ready.write(tokens, 1, bits);
    int least = Math.min(readySize, 1 + part.remaining());
    if (!fitsWell(tokens, readySize) && writeSmaller(tokens, least, payload)) {
      return;
    }
    if (least == readySize) {
      payload.write(bits, 0, readySize);
    } else {
      payload.writeByte(PartForm.STORED);
      payload.write(part);
    }
  }

  /**
   * Returns whether the ready codes are good enough to skip the other forms, since trying those
   * takes most of the time for a short message. Trained codes spend well over a byte on each
   * literal that they were not made for, so the size shows a poor fit.
   */
  private boolean fitsWell(MessageTokens tokens, int readySize) {
    int usual =
        1
            + tokens.literals
            + tokens.literals / LITERALS_PER_SPARE_BYTE
            + BYTES_PER_MATCH * tokens.matches();
    return trained ? readySize <= Math.min(usual, LARGE) : readySize < TINY;
  }

  /** Writes the part in fixed codes or its own, if that takes fewer bytes than {@code toBeat}. */
  private boolean writeSmaller(MessageTokens tokens, int toBeat, Sink payload) throws IOException {
    if (own == null) {
      own = new OwnCodes();
    }
    own.count(tokens);
    int textSize = own.sizeIn(CodeBook.TEXT);
    int least = Math.min(toBeat, Math.min(textSize, own.sizeIn(CodeBook.BINARY)));
    CodeBook book;
    int worthwhile = trained ? least - least / LEAST_GAIN_DIVISOR : least;
    if (own.estimate() < worthwhile && own.build() < worthwhile) {
      book = own.writeHead(payload);
    } else if (least < toBeat) {
      payload.writeByte(least == textSize ? PartForm.TEXT : PartForm.BINARY);
      book = least == textSize ? CodeBook.TEXT : CodeBook.BINARY;
    } else {
      return false;
    }
    payload.write(bits, 0, book.write(tokens, 0, bits));
    return true;
  }
}
