package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;
import static org.bitfold.internal.matching.WindowChains.NONE;
import static org.bitfold.internal.matching.WindowChains.WINDOW;
import static org.bitfold.internal.matching.WindowChains.link;
import static org.bitfold.internal.matching.WindowChains.matchLength;

import java.util.Arrays;
import org.bitfold.codec.Words;
import org.bitfold.internal.matching.WindowChains;

/**
 * For each position of a stretch, all the matches that a parser can want: the nearest one, then the
 * nearest that is longer, and so on.
 */
final class MatchLists {
  private static final int TABLE_BITS = 17;

  /** The chains run this far ahead of the search. */
  private static final int STEP = 1 << 10;

  /** A stretch ends early if its positions have more matches than this on average. */
  private static final int AVERAGE_MATCHES = 4;

  private static final int FIRST_THREE_BYTES = 0xFFFFFF;

  /** It has the length 1, so it can stand where there is no match. */
  private static final int NO_MATCH = Token.literal((byte) 0);

  private final WindowChains chains;
  private final int[] spans;
  private final int depth;

  /** By match length, the chain with the longest span that fits in it. */
  private final byte[] chainFor = new byte[MAX_MATCH + 1];

  /** The matches as tokens, by position and then by rising length. */
  int[] matches = {};

  /** By position in the stretch, the index of its first match. */
  int[] firsts = {};

  /**
   * Creates a finder.
   *
   * @param depth the most candidates to try at a position
   * @param spans the chains' spans, rising from 3
   */
  MatchLists(int depth, int... spans) {
    this.depth = depth;
    this.spans = spans.clone();
    chains = new WindowChains(TABLE_BITS, spans);
    for (int chain = 0; chain < spans.length; chain++) {
      Arrays.fill(chainFor, spans[chain], chainFor.length, (byte) chain);
    }
  }

  void start(int size, int stretch) {
    chains.start(size);
    if (firsts.length <= stretch) {
      firsts = new int[stretch + 1];
      matches = new int[AVERAGE_MATCHES * stretch + MAX_MATCH];
    }
  }

  /** Lists the matches from {@code from} to at most {@code stop}, and returns where it stopped. */
  int find(byte[] bytes, int from, int stop, int end) {
    int room = AVERAGE_MATCHES * (stop - from);
    int count = 0;
    int linked = from;
    int nextSearch = from;
    int longest = NO_MATCH;
    int at = from;
    for (; at < stop && count <= room; at++) {
      if (at == linked) {
        linked += STEP;
        for (int chain = 0; chain < spans.length; chain++) {
          chains.extend(chain, bytes, linked + MAX_MATCH, end);
        }
      }
      int first = count;
      firsts[at - from] = first;
      if (at >= nextSearch) {
        count = findAt(bytes, at, Math.min(MAX_MATCH, end - at), first, longest);
        longest = count > first ? matches[count - 1] : NO_MATCH;
        if (Token.length(longest) == MAX_MATCH) {
          // Nothing beats the longest match by much, and a search inside a long run is slow.
          nextSearch = at + MAX_MATCH;
          longest = NO_MATCH;
        }
      }
    }
    firsts[at - from] = count;
    return at;
  }

  /**
   * Adds a position's matches at {@code first}, and returns where they end. As in {@link
   * LazyParser}, a longer match is sought on the chain of the bytes where the best so far ends.
   *
   * @param before the longest match of the position before
   */
  private int findAt(byte[] bytes, int at, int most, int first, int before) {
    int reach = Math.min(at, WINDOW);
    int word = Words.getInt(bytes, at);
    int count = first;
    int best = MIN_MATCH - 1;
    int bestDistance = 0;
    int tries = depth;
    nextRound:
    while (best < most) {
      int chain = chainFor[best + 1];
      if (chain > 0 && link(chains.links(chain), at + best + 1 - spans[chain]) == NONE) {
        // The string may only have lost its slot in that chain's table.
        chain--;
      }
      int[] links = chains.links(chain);
      int probe = at + best + 1 - spans[chain];
      for (int distance = link(links, probe);
          distance <= reach && tries-- > 0;
          distance += link(links, probe - distance)) {
        if (distance > bestDistance
            && ((Words.getInt(bytes, at - distance) ^ word) & FIRST_THREE_BYTES) == 0) {
          int length = matchLength(bytes, at, distance, most);
          if (length > best) {
            matches[count++] = Token.match(length, distance);
            best = length;
            bestDistance = distance;
            continue nextRound;
          }
        }
      }
      break;
    }
    if (Token.length(before) - 1 > best) {
      matches[count++] = Token.withLength(before, Token.length(before) - 1);
    }
    return count;
  }

  long memory(int size, int stretch) {
    return chains.memory(size) + Integer.BYTES * ((AVERAGE_MATCHES + 1L) * stretch + MAX_MATCH);
  }
}
