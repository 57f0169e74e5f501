package org.bitfold.internal.message;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Optional;
import org.bitfold.BitfoldException;
import org.bitfold.CorruptDataException;
import org.bitfold.DictionaryMismatchException;
import org.bitfold.LimitExceededException;
import org.bitfold.NewerVersionException;
import org.bitfold.NotBitfoldException;
import org.bitfold.TruncatedException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.bitfold.internal.format.Checksums;
import org.bitfold.internal.format.ForeignFormats;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.Marker;

/**
 * The few bytes around a message: a head with its length and two flags, and a check at its end.
 *
 * <p>The check is the CRC of all before it, XOR a key: three bytes of the dictionary's id, and
 * their parity. A reader takes the CRC off again. It is left with its own key if all is well, with
 * another valid key if the dictionary is wrong, and most likely with no valid key after damage. So
 * four bytes do both jobs, and tell the two causes apart.
 */
public final class MessageFrame {
  public static final int MAX_LENGTH = 1 << 30;

  /** A stored message has a head of one byte. */
  public static final int MAX_GROWTH = 1 + Integer.BYTES;

  // The head is a varint: the length of a coded message, or 0 for a stored one, above two flags.
  private static final int WITH_DICTIONARY = 1;
  private static final int CODED = 2;
  private static final int FLAG_BITS = 2;

  /** The number of hexadecimal digits of the dictionary's id that the key holds. */
  private static final int KEY_DIGITS = 6;

  /** A checked frame: the length of its message, and that message itself unless it is coded. */
  public record Body(int length, boolean coded, boolean withDictionary, Source bytes) {}

  private final Optional<String> dictionaryId;
  private final int key;

  public MessageFrame(Optional<String> dictionaryId) {
    this.dictionaryId = dictionaryId;
    key = dictionaryId.map(id -> keyOf(HexFormat.fromHexDigits(id, 0, KEY_DIGITS))).orElse(0);
  }

  /** Replaces the sink's content by a frame, in which the message is coded if that is shorter. */
  public void write(Source message, Encoder encoder, Sink frame) throws IOException {
    int length = message.remaining();
    if (length > MAX_LENGTH) {
      throw new LimitExceededException(
          LimitExceededException.Limit.OUTPUT,
          "a message has at most " + MAX_LENGTH + " bytes, not " + length + "; use a stream");
    }
    int flags = dictionaryId.isEmpty() ? 0 : WITH_DICTIONARY;
    frame.clear(Integer.MAX_VALUE);
    frame.writeVarint(((long) length << FLAG_BITS) | CODED | flags);
    encoder.encode(Source.of(message.array(), message.position(), length), frame);
    if (frame.size() > length) {
      frame.clear();
      frame.writeByte(flags);
      frame.write(message);
    }
    frame.writeInt(Checksums.of(frame.written()) ^ key);
  }

  /** Checks a frame, and then the length that it states. */
  public Body read(Source frame, long maxOutput) throws IOException {
    if (frame.remaining() < MAX_GROWTH) {
      throw tooShort(frame.remaining());
    }
    Source body = Source.of(frame.array(), frame.position(), frame.remaining() - Integer.BYTES);
    boolean withDictionary = (body.array()[body.position()] & WITH_DICTIONARY) != 0;
    int foundKey = Words.getInt(frame.array(), body.limit()) ^ Checksums.of(body);
    if (withDictionary ? dictionaryId.isEmpty() || foundKey != key : foundKey != 0) {
      throw mismatch(frame, withDictionary, foundKey);
    }
    long head = body.readVarint();
    long stated = head >>> FLAG_BITS;
    boolean coded = (head & CODED) != 0;
    if (coded ? stated > MAX_LENGTH : stated != 0) {
      throw unusable(coded, stated);
    }
    int length = coded ? (int) stated : body.remaining();
    if (length > maxOutput) {
      throw Limits.output(maxOutput);
    }
    return new Body(length, coded, withDictionary, body);
  }

  private static BitfoldException tooShort(int size) {
    return new TruncatedException(
        "truncated: a message has at least " + MAX_GROWTH + " bytes, and this has " + size);
  }

  private static BitfoldException unusable(boolean coded, long stated) {
    return coded
        ? new CorruptDataException(
            "the message states " + stated + " bytes, expected at most " + MAX_LENGTH)
        : new NewerVersionException("message kind " + stated);
  }

  private BitfoldException mismatch(Source frame, boolean withDictionary, int foundKey) {
    if (Marker.starts(frame)) {
      return new NotBitfoldException(
          "not a message but a .bfz stream; read it with Bitfold.decompress");
    }
    int digits = foundKey >>> Byte.SIZE;
    if (withDictionary && foundKey == keyOf(digits)) {
      String needed = HexFormat.of().toHexDigits(digits, KEY_DIGITS);
      return new DictionaryMismatchException(needed, dictionaryId);
    }
    // A true message may start with any bytes, so this is a hint and no more.
    String other = ForeignFormats.nameOf(frame);
    return new CorruptDataException(
        "the message is damaged or cut short, or is no Bitfold message: its check does not match"
            + (other == null ? "" : ", and it starts like " + other));
  }

  /**
   * Returns the three bytes of {@code digits} in the upper bits, and their XOR in the lowest byte.
   */
  private static int keyOf(int digits) {
    int parity = (digits ^ (digits >>> Byte.SIZE) ^ (digits >>> (2 * Byte.SIZE))) & 0xFF;
    return (digits << Byte.SIZE) | parity;
  }
}
