package org.bitfold.internal.recognise;

import java.util.HashMap;
import java.util.Map;
import org.bitfold.CorruptDataException;
import org.bitfold.codec.Source;

/** Reads the header of a binary PGM (P5), PPM (P6) or PAM (P7) picture. */
final class NetpbmHeader {
  // The digit after the P. Those below BITMAP are the ASCII forms.
  private static final int BITMAP = 4;
  private static final int GREY = 5;
  private static final int PAM = 7;

  private static final int MAX_BYTE_SAMPLE = 0xFF;
  private static final int MAX_SAMPLE = 0xFFFF;

  /** Any number of this many digits fits in an int. */
  private static final int MAX_DIGITS = 9;

  /** A word is cut at this length, which is more than any valid keyword or number has. */
  private static final int MAX_WORD = 16;

  private final Source in;
  private int next;

  private NetpbmHeader(Source in) throws CorruptDataException {
    this.in = in;
    this.next = in.readByte();
  }

  static Finding read(Source in) throws CorruptDataException {
    in.skip(1);
    int kind = in.readByte() - '0';
    if (kind < 1 || kind > PAM) {
      return Finding.UNKNOWN;
    }
    if (kind < GREY) {
      return Finding.none(
          kind == BITMAP
              ? "a Netpbm bitmap has no byte-sized samples"
              : "ASCII Netpbm is text, not samples");
    }
    NetpbmHeader header = new NetpbmHeader(in);
    return kind == PAM
        ? header.readPam()
        : header.finish(header.number(), header.number(), kind == GREY ? 1 : 3, header.number());
  }

  private Finding readPam() throws CorruptDataException {
    Map<String, Long> fields = new HashMap<>();
    for (String key = word(); !key.equals("ENDHDR"); key = word()) {
      switch (key) {
        case "WIDTH", "HEIGHT", "DEPTH", "MAXVAL" -> fields.put(key, number());
        case "TUPLTYPE" -> skipLine();
        default -> {
          return Finding.none("a PAM header has an unknown field");
        }
      }
    }
    return finish(
        fields.getOrDefault("WIDTH", 0L),
        fields.getOrDefault("HEIGHT", 0L),
        fields.getOrDefault("DEPTH", 0L),
        fields.getOrDefault("MAXVAL", 0L));
  }

  private Finding finish(long width, long height, long channels, long maxval)
      throws CorruptDataException {
    if (width < 1
        || width > Layout.MAX_WIDTH
        || height < 1
        || channels < 1
        || channels > Layout.MAX_CHANNELS
        || maxval < 1
        || maxval > MAX_SAMPLE) {
      return Finding.none("a Netpbm header has a size, depth or maxval out of range");
    }
    if (next == '#') {
      skipLine();
    }
    // One whitespace byte ends the header, and the first pixel may look like another. Only CR LF
    // counts as one: files saved in text mode are commoner than a lone CR before a pixel of 10.
    long start = in.streamOffset() + (next == '\r' && in.readByte() == '\n' ? 1 : 0);
    Layout layout =
        new Layout((int) channels, maxval > MAX_BYTE_SAMPLE ? 2 : 1, true, false, (int) width, 0);
    long end = start + height * layout.rowBytes();
    return Finding.of(new Region(start, end, layout, "Netpbm picture"))
        .then(end, NetpbmHeader::readFollowing);
  }

  private static Finding readFollowing(Source in) throws CorruptDataException {
    while (true) {
      Source header = in.atStreamOffset(in.streamOffset());
      int first = in.readByte();
      if (!isSpace(first)) {
        return first == 'P' ? read(header) : Finding.none("");
      }
    }
  }

  /** Returns the next word as a number, or 0 if it is not one of at most nine digits. */
  private long number() throws CorruptDataException {
    String word = word();
    return word.length() <= MAX_DIGITS && word.chars().allMatch(c -> c >= '0' && c <= '9')
        ? Long.parseLong(word)
        : 0;
  }

  private String word() throws CorruptDataException {
    for (; isSpace(next) || next == '#'; next = in.readByte()) {
      if (next == '#') {
        skipLine();
      }
    }
    StringBuilder word = new StringBuilder();
    for (; !isSpace(next) && next != '#' && word.length() < MAX_WORD; next = in.readByte()) {
      word.append((char) next);
    }
    return word.toString();
  }

  private void skipLine() throws CorruptDataException {
    while (next != '\n' && next != '\r') {
      next = in.readByte();
    }
  }

  private static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }
}
