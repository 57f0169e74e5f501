package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.PartForm.PART_SIZE;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.LengthTable;

/** Reads the form and the codes of each part of a message, and has its tokens decoded. */
final class MessageDecoder implements Decoder {
  private final CodeLookup ready;
  private final TokenDecoder tokens;
  private final int[] main = new int[Symbols.COUNT];
  private final int[] afterMatch = new int[Symbols.COUNT];
  private final int[] places = new int[Symbols.COUNT];
  private final CodeLookup joined = new CodeLookup(Codes.of(main, places));
  private final CodeLookup split = new CodeLookup(Codes.of(main, afterMatch, places));

  MessageDecoder(MessageDictionary dictionary) {
    ready = dictionary.lookup();
    tokens = new TokenDecoder(dictionary);
  }

  @Override
  public void decode(Source payload, Sink message) throws IOException {
    while (message.remaining() > 0) {
      int length = Math.min(PART_SIZE, message.remaining());
      if (payload.hasRemaining() && PartForm.usesReadyCodes(payload.array()[payload.position()])) {
        tokens.decode(ready, payload, 1, message, length);
        continue;
      }
      int form = payload.readByte();
      if (form == PartForm.STORED) {
        message.write(payload.readSlice(length));
      } else {
        tokens.decode(readCodes(form, payload), payload, 0, message, length);
      }
    }
  }

  private CodeLookup readCodes(int form, Source payload) throws CorruptDataException {
    if (form == PartForm.TEXT || form == PartForm.BINARY) {
      return form == PartForm.TEXT ? CodeLookup.TEXT : CodeLookup.BINARY;
    }
    if ((form & ~(PartForm.TWO_MAIN_CODES | PartForm.OWN_PLACES)) != PartForm.OWN) {
      throw new CorruptDataException("a part starts with " + form + ", which is no form");
    }
    LengthTable.read(payload, main);
    CodeLookup own = joined;
    if ((form & PartForm.TWO_MAIN_CODES) != 0) {
      LengthTable.read(payload, afterMatch);
      own = split;
    }
    if ((form & PartForm.OWN_PLACES) != 0) {
      LengthTable.read(payload, places);
    } else {
      System.arraycopy(FixedCodes.PLACE_LENGTHS, 0, places, 0, Symbols.COUNT);
    }
    own.update();
    return own;
  }
}
