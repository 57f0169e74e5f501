package org.bitfold.cli.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bitfold.codec.insight.Needle;

/**
 * Finds strings of which every match of a pattern contains one. For {@code (GET|PUT) /a[0-9]+},
 * they are {@code GET /a} and {@code PUT /a}. {@link Spelling} says how they are written.
 */
final class Literals {
  /** Alternatives within a sequence are multiplied out up to this many strings. */
  private static final int MAX_PRODUCT = 4;

  /** A longer string is hardly any rarer. */
  private static final int LONG_ENOUGH = 12;

  /** Many strings that are shorter than this take longer to find than they save. */
  private static final int USEFUL_LENGTH = 3;

  private static final Set<String> ANYTHING = Set.of("");

  /** {@code exact} says that each match of the node is one of the strings, and no longer. */
  private record Found(Set<String> strings, boolean exact) {}

  private final Alphabet alphabet;

  /**
   * The dotless i and the long s, if they match a letter of ASCII here. They are so rare that each
   * is a needle by itself, and the others are spelt as if they did not exist.
   */
  private final Set<String> oddLetters = new LinkedHashSet<>();

  private final Found found;
  private boolean needsMatcher;

  Literals(Node pattern, Alphabet alphabet) {
    this.alphabet = alphabet;
    Found best = find(pattern);
    boolean weak = best.strings.size() > MAX_PRODUCT && shortest(best.strings) < USEFUL_LENGTH;
    found = weak && (needsMatcher || !best.exact) ? new Found(ANYTHING, false) : best;
  }

  List<Needle> needles() {
    List<Needle> needles = new ArrayList<>(Spelling.needles(found.strings));
    needles.addAll(Spelling.needles(oddLetters));
    return alphabet.ignoresCase ? needles.stream().map(Needle::ignoringCase).toList() : needles;
  }

  /** Returns whether every line that has a needle matches. */
  boolean areEnough() {
    return found.exact && !needsMatcher && oddLetters.isEmpty();
  }

  private Found find(Node node) {
    if (node instanceof Node.Chars chars) {
      return findInChars(chars.members());
    } else if (node instanceof Node.Sequence sequence) {
      return findInSequence(sequence.parts());
    } else if (node instanceof Node.Choice choice) {
      return findInChoice(choice.options());
    } else if (node instanceof Node.Repeat repeat) {
      if (repeat.min() == 0 && repeat.max() == 1) {
        return findInChoice(List.of(repeat.part(), new Node.Sequence(List.of())));
      }
      return new Found(repeat.min() == 0 ? ANYTHING : find(repeat.part()).strings, false);
    }
    needsMatcher = true;
    return new Found(ANYTHING, true);
  }

  private Found findInChars(BitSet members) {
    Set<String> strings = new LinkedHashSet<>();
    List<String> odd = new ArrayList<>();
    for (int c = members.nextSetBit(0); c >= 0; c = members.nextSetBit(c + 1)) {
      int capital = alphabet.fold(c);
      int own = alphabet.ignoresCase && c < Alphabet.ASCII ? Character.toLowerCase(c) : c;
      (c >= Alphabet.ASCII && capital < Alphabet.ASCII ? odd : strings)
          .add(new String(alphabet.encode(own), ISO_8859_1));
      if (strings.size() > MAX_PRODUCT) {
        needsMatcher = true;
        boolean wide = alphabet.isUtf8 && members.length() > Alphabet.ASCII;
        return new Found(Set.of(String.valueOf(wide ? Spelling.WIDE_GAP : Spelling.GAP)), true);
      }
    }
    oddLetters.addAll(odd);
    // An invalid byte of the pattern must not match within a valid character.
    needsMatcher |= alphabet.isInvalid(members.nextSetBit(Alphabet.INVALID));
    return new Found(strings, true);
  }

  private Found findInChoice(List<Node> options) {
    Set<String> strings = new LinkedHashSet<>();
    boolean exact = true;
    for (Node option : options) {
      Found own = find(option);
      strings.addAll(own.strings);
      exact &= own.exact;
    }
    return new Found(strings, exact);
  }

  private Found findInSequence(List<Node> parts) {
    Set<String> best = ANYTHING;
    boolean exact = true;
    // The strings of the latest parts that are exact.
    List<StringBuilder> run = List.of(new StringBuilder());
    for (Node part : parts) {
      Found own = find(part);
      int size = own.strings.size();
      if (!own.exact || (run.size() > 1 && size > 1 && (long) run.size() * size > MAX_PRODUCT)) {
        best = rarer(rarer(best, finish(run)), own.strings);
        run = List.of(new StringBuilder());
        exact = false;
      }
      run = own.exact ? extend(run, own.strings) : run;
    }
    return new Found(exact ? finish(run) : rarer(best, finish(run)), exact);
  }

  private static List<StringBuilder> extend(List<StringBuilder> starts, Set<String> endings) {
    List<StringBuilder> longer = new ArrayList<>();
    for (StringBuilder start : starts) {
      for (String ending : endings) {
        longer.add((endings.size() == 1 ? start : new StringBuilder(start)).append(ending));
      }
    }
    return longer;
  }

  private static Set<String> finish(List<StringBuilder> run) {
    Set<String> strings = new LinkedHashSet<>();
    run.forEach(string -> strings.add(string.toString()));
    return strings;
  }

  private static Set<String> rarer(Set<String> one, Set<String> other) {
    int lead = Math.min(shortest(other), LONG_ENOUGH) - Math.min(shortest(one), LONG_ENOUGH);
    int fewer = one.size() - other.size();
    return lead > 0 || (lead == 0 && (fewer > 0 || (fewer == 0 && shortest(other) > shortest(one))))
        ? other
        : one;
  }

  private static int shortest(Set<String> strings) {
    return strings.stream().mapToInt(Spelling::weight).min().orElse(Integer.MAX_VALUE);
  }
}
