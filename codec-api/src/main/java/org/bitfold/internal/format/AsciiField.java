package org.bitfold.internal.format;

import java.io.IOException;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.spec.Names;

/** Codec names in records: ASCII, with the top bit set in the last byte. */
final class AsciiField {
  private static final int LAST_BYTE = 0x80;

  private AsciiField() {}

  static void write(String text, Sink fields) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      fields.writeByte(text.charAt(i) | (i == text.length() - 1 ? LAST_BYTE : 0));
    }
  }

  static String readName(Source fields) throws CorruptDataException {
    return checkName(read(fields));
  }

  /** Reads names joined by {@code +}. */
  static String readChain(Source fields) throws CorruptDataException {
    String chain = read(fields);
    for (String name : chain.split("\\+", -1)) {
      checkName(name);
    }
    return chain;
  }

  private static String read(Source fields) throws CorruptDataException {
    StringBuilder text = new StringBuilder();
    int next;
    do {
      next = fields.readByte();
      text.append((char) (next & ~LAST_BYTE));
    } while (next < LAST_BYTE);
    return text.toString();
  }

  private static String checkName(String name) throws CorruptDataException {
    if (!Names.isValid(name)) {
      throw new CorruptDataException("a codec's name does not match [a-z][a-z0-9.-]{0,63}");
    }
    return name;
  }
}
