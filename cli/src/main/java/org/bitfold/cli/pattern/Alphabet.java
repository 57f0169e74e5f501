package org.bitfold.cli.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bitfold.cli.convert.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What a character is: a byte, as in the C locale, or a code point of UTF-8. In UTF-8, an invalid
 * byte becomes a character of its own, which nothing but the same byte matches.
 */
final class Alphabet {
  static final int ASCII = 128;

  /** An invalid byte is this plus its value: a high surrogate that no low one follows. */
  static final int INVALID = Character.MIN_HIGH_SURROGATE;

  /** No character from here on has a capital. */
  private static final int END_OF_CASES = 0x20000;

  final boolean isUtf8;
  final boolean ignoresCase;
  private final Map<Integer, Node.Chars> literals = new HashMap<>();
  private final Map<String, BitSet> classes = new HashMap<>();
  private int @Nullable [] smallLetters;

  Alphabet(boolean isUtf8, boolean ignoresCase) {
    this.isUtf8 = isUtf8;
    this.ignoresCase = ignoresCase;
  }

  String decode(byte[] bytes, int from, int to) {
    if (!isUtf8) {
      return new String(bytes, from, to - from, ISO_8859_1);
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (INVALID + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  byte[] encode(int character) {
    return isOneByte(character)
        ? new byte[] {(byte) character}
        : Character.toString(character).getBytes(UTF_8);
  }

  int bytesOf(int character) {
    return isOneByte(character) ? 1 : encode(character).length;
  }

  /** Returns the number of bytes from which a stretch of a text was decoded. */
  int bytesIn(String text, int from, int to) {
    int bytes = 0;
    for (int at = from; at < to; at += Character.charCount(text.codePointAt(at))) {
      bytes += bytesOf(text.codePointAt(at));
    }
    return bytes;
  }

  private boolean isOneByte(int character) {
    return !isUtf8 || character < ASCII || isInvalid(character);
  }

  boolean isInvalid(int character) {
    return (character & ~0xFF) == INVALID;
  }

  /** Returns the one character that stands for all that match like this one. */
  int fold(int character) {
    return ignoresCase && (isUtf8 || character < ASCII)
        ? Character.toUpperCase(character)
        : character;
  }

  synchronized Node.Chars literal(int character) {
    return literals.computeIfAbsent(
        character,
        unused -> {
          BitSet one = new BitSet();
          one.set(character);
          return new Node.Chars(withOtherCases(one));
        });
  }

  /** Adds the letters that have the same capital as a member, if case is ignored. */
  BitSet withOtherCases(BitSet members) {
    if (ignoresCase) {
      if (smallLetters == null) {
        smallLetters =
            IntStream.range(0, isUtf8 ? END_OF_CASES : ASCII)
                .filter(letter -> Character.toUpperCase(letter) != letter)
                .toArray();
      }
      for (int letter : smallLetters) {
        if (members.get(letter)) {
          members.set(Character.toUpperCase(letter));
        }
      }
      for (int letter : smallLetters) {
        if (members.get(Character.toUpperCase(letter))) {
          members.set(letter);
        }
      }
    }
    return members;
  }

  /** Returns all valid characters but some, and but the line feed. */
  BitSet allBut(BitSet members) {
    BitSet rest = new BitSet();
    rest.set(0, isUtf8 ? Character.MAX_CODE_POINT + 1 : 2 * ASCII);
    rest.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
    rest.clear('\n');
    rest.andNot(members);
    return rest;
  }

  /** Returns a class such as {@code alpha}, or {@code word}. The caller must not change it. */
  BitSet named(String name) {
    return classes.computeIfAbsent(
        name,
        unused -> {
          IntPredicate test = testOf(name);
          BitSet members = new BitSet();
          // These two have no members beyond ASCII, and are too common to wait for that.
          boolean wide = isUtf8 && !name.equals("digit") && !name.equals("xdigit");
          for (int c = 0; c < (wide ? Character.MAX_CODE_POINT : ASCII); c++) {
            if (c != '\n' && test.test(c)) {
              members.set(c);
            }
          }
          return members;
        });
  }

  boolean isInWord(int character) {
    return (isUtf8 || character < ASCII) && (character == '_' || isAlphanumeric(character));
  }

  /** The classes as the GNU C library defines them for Unicode. */
  private IntPredicate testOf(String name) {
    boolean anyLetter = ignoresCase && (name.equals("upper") || name.equals("lower"));
    return switch (anyLetter ? "alpha" : name) {
      case "word" -> this::isInWord;
      case "alnum" -> Alphabet::isAlphanumeric;
      case "alpha" -> c -> isAlphanumeric(c) && (c < '0' || c > '9');
      case "digit" -> c -> c >= '0' && c <= '9';
      case "xdigit" -> HexFormat::isHexDigit;
      case "upper" -> c -> Character.isUpperCase(c) || Character.toLowerCase(c) != c;
      case "lower" -> c -> Character.isLowerCase(c) || Character.toUpperCase(c) != c;
      case "space" -> Alphabet::isSpace;
      case "blank" -> c -> c == '\t' || (isSpace(c) && !isControl(c));
      case "cntrl" -> Alphabet::isControl;
      case "print" -> Alphabet::isPrintable;
      case "graph" -> c -> isPrintable(c) && !isSpace(c);
      case "punct" -> c -> isPrintable(c) && !isSpace(c) && !isAlphanumeric(c);
      default -> throw new UsageException("[:" + name + ":] is not a class of characters");
    };
  }

  private static boolean isAlphanumeric(int c) {
    return Character.isAlphabetic(c) || Character.isDigit(c);
  }

  /** Java alone counts the separators of files, groups, records and units as space. */
  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) && (c >= ' ' || c <= '\r');
  }

  private static boolean isControl(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  private static boolean isPrintable(int c) {
    return Character.isDefined(c) && !isControl(c) && Character.getType(c) != Character.SURROGATE;
  }
}
