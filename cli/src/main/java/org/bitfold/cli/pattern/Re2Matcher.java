package org.bitfold.cli.pattern;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the leftmost longest matches of a pattern with RE2/J, which takes linear time.
 *
 * <p>RE2/J knows only words of ASCII, and cannot tell their starts from their ends. So if the
 * pattern has an anchor for words, each character of the line is put into a frame: between two
 * {@code a} if it belongs to a word, and else between two line feeds. All those anchors then follow
 * from RE2/J's own for words and for lines.
 */
final class Re2Matcher implements LineMatcher {
  private static final String FRAME = "[a\\n]";

  /**
   * In a frame, ASCII is moved up by this, where no other character is, to tell it from the frame.
   */
  private static final int SHIFT = Alphabet.INVALID;

  private final Alphabet alphabet;
  private final boolean framed;
  private final Pattern pattern;

  Re2Matcher(Node node, Alphabet alphabet) {
    this.alphabet = alphabet;
    framed = asksForWords(node);
    StringBuilder text = new StringBuilder();
    write(node, text);
    pattern = Pattern.compile(text.toString(), Pattern.LONGEST_MATCH);
  }

  @Override
  public boolean test(byte[] bytes, int from, int to) {
    // Within a frame, an empty match would be a false one.
    return framed
        ? new Scan(bytes, from, to).findNext()
        : pattern.matcher(alphabet.decode(bytes, from, to)).find();
  }

  @Override
  public void forEachMatch(byte[] line, LinePattern.Matches matches) throws IOException {
    for (Scan scan = new Scan(line, 0, line.length); scan.findNext(); ) {
      if (scan.start < scan.offset) {
        matches.accept(scan.start, scan.offset);
      }
    }
  }

  /** The matches in one line. */
  private final class Scan {
    private final String line;
    private final Matcher matcher;
    private final int length;

    /** Where RE2/J goes on. */
    private int next;

    // One place: in the line, in what RE2/J sees, and in bytes. After a match, it is at its end.
    private int index;
    private int seenIndex;
    private int offset;

    /** The offset at which the last match starts. */
    private int start;

    Scan(byte[] bytes, int from, int to) {
      line = alphabet.decode(bytes, from, to);
      CharSequence seen = framed ? frame(line) : line;
      matcher = pattern.matcher(seen);
      length = seen.length();
    }

    boolean findNext() {
      while (next <= length && matcher.find(next)) {
        moveTo(matcher.start());
        if (seenIndex == matcher.start()) {
          start = offset;
          moveTo(matcher.end());
          next = Math.max(matcher.end(), matcher.start() + 1);
          return true;
        }
        next = seenIndex;
      }
      return false;
    }

    /** Moves to the first character at or after an index of what RE2/J sees. */
    private void moveTo(int target) {
      while (seenIndex < target) {
        int character = line.codePointAt(index);
        index += Character.charCount(character);
        seenIndex += Character.charCount(character) + (framed ? 2 : 0);
        offset += alphabet.bytesOf(character);
      }
    }
  }

  private String frame(String line) {
    StringBuilder framedLine = new StringBuilder();
    line.codePoints()
        .forEach(
            c -> {
              char side = alphabet.isInWord(c) ? 'a' : '\n';
              framedLine
                  .append(side)
                  .appendCodePoint(c < Alphabet.ASCII ? c + SHIFT : c)
                  .append(side);
            });
    return framedLine.toString();
  }

  private static boolean asksForWords(Node node) {
    return node instanceof Node.Anchor
        ? node != Node.Anchor.LINE_START && node != Node.Anchor.LINE_END
        : Node.children(node).stream().anyMatch(Re2Matcher::asksForWords);
  }

  private void write(Node node, StringBuilder out) {
    if (node instanceof Node.Chars chars) {
      out.append(framed ? FRAME : "").append(setOf(chars.members())).append(framed ? FRAME : "");
    } else if (node instanceof Node.Anchor anchor) {
      out.append(spell(anchor));
    } else {
      List<Node> children = Node.children(node);
      out.append("(?:");
      for (int i = 0; i < children.size(); i++) {
        write(children.get(i), out.append(i > 0 && node instanceof Node.Choice ? "|" : ""));
      }
      out.append(')');
      if (node instanceof Node.Repeat repeat) {
        out.append('{').append(repeat.min()).append(',');
        out.append(repeat.max() == Node.Repeat.UNBOUNDED ? "" : repeat.max()).append('}');
      }
    }
  }

  private String setOf(BitSet own) {
    BitSet members = own;
    if (framed) {
      members = (BitSet) own.clone();
      members.clear(0, Alphabet.ASCII);
      for (int c = own.nextSetBit(0); c >= 0 && c < Alphabet.ASCII; c = own.nextSetBit(c + 1)) {
        members.set(c + SHIFT);
      }
    }
    StringBuilder ranges = new StringBuilder();
    for (int low = members.nextSetBit(0), end; low >= 0; low = members.nextSetBit(end)) {
      end = members.nextClearBit(low);
      ranges
          .append("\\x{")
          .append(Integer.toHexString(low))
          .append("}-\\x{")
          .append(Integer.toHexString(end - 1))
          .append('}');
    }
    return members.isEmpty() ? "[^\\x{0}-\\x{10ffff}]" : "[" + ranges + "]";
  }

  private static String spell(Node.Anchor anchor) {
    return switch (anchor) {
      case LINE_START -> "\\A";
      case LINE_END -> "\\z";
      case WORD_START -> "\\b(?m:^)";
      case WORD_END -> "\\b(?m:$)";
      case WORD_EDGE -> "\\b";
      case NO_WORD_EDGE -> "\\B";
      case NO_WORD_BEFORE -> "(?m:^)";
      case NO_WORD_AFTER -> "(?m:$)";
    };
  }
}
