package org.bitfold.lz77.message;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.jspecify.annotations.Nullable;

/** What the encoder and decoder share in advance: strings to copy from, and prefix codes. */
final class MessageDictionary {
  /** What is known without a dictionary. */
  static final MessageDictionary NONE =
      new MessageDictionary(Source.of(new byte[0]), FixedCodes.TEXT);

  /** The strings, then {@link Buffers#SLACK}. */
  final byte[] strings;

  final int size;

  /** The strings are cut into 256 sections. This many bits give a position within one. */
  final int positionBits;

  private final Codes codes;

  // A reader needs only the lookup, and a writer only the other two.
  private @Nullable CodeLookup lookup;
  private @Nullable CodeBook book;
  private @Nullable StringIndex index;

  MessageDictionary(Source strings, Codes codes) {
    size = strings.remaining();
    this.strings = new byte[size + Buffers.SLACK];
    System.arraycopy(strings.array(), strings.position(), this.strings, 0, size);
    this.codes = codes;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, size - 1));
    positionBits = Math.max(0, bits - Symbols.SECTION_BITS);
  }

  static MessageDictionary read(Source in) throws CorruptDataException {
    Source strings = in.readSlice(in.readVarint("the size of the strings", 0, in.remaining()));
    Codes codes = Codes.read(in);
    if (in.hasRemaining()) {
      throw new CorruptDataException(in.remaining() + " bytes follow the codes");
    }
    return new MessageDictionary(strings, codes);
  }

  void write(Sink out) throws IOException {
    out.writeVarint(size);
    out.write(strings, 0, size);
    codes.write(out);
  }

  synchronized CodeLookup lookup() {
    if (lookup == null) {
      lookup = new CodeLookup(codes);
    }
    return lookup;
  }

  synchronized CodeBook book() {
    if (book == null) {
      book = new CodeBook(codes);
    }
    return book;
  }

  synchronized StringIndex index() {
    if (index == null) {
      index = new StringIndex(strings, size);
    }
    return index;
  }
}
