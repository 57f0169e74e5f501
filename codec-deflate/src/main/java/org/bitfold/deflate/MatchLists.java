package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;
import static org.bitfold.deflate.WindowChains.NONE;
import static org.bitfold.deflate.WindowChains.WINDOW;
import static org.bitfold.deflate.WindowChains.link;
import static org.bitfold.deflate.WindowChains.matchLength;

import java.util.Arrays;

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

  /** Stands for no match. As a literal it has the length 1, which any match beats. */
  private static final int NO_MATCH = Token.literal((byte) 0);

  private final WindowChains chains;
  private final int[] spans;
  private final int depth;
  private int triesLeft;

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
   * Adds a position's matches at {@code first}, and returns where they end.
   *
   * @param before the longest match of the position before
   */
  private int findAt(byte[] bytes, int at, int most, int first, int before) {
    int count = first;
    int best = MIN_MATCH - 1;
    triesLeft = depth;
    for (int distance = 0; best < most; ) {
      distance = nearestLonger(bytes, at, best, distance);
      distance = distance == 0 && triesLeft <= 0 ? leap(bytes, at, best) : distance;
      if (distance == 0) {
        break;
      }
      best = matchLength(bytes, at, distance, most);
      matches[count++] = Token.match(best, distance);
    }
    if (Token.length(before) - 1 > best) {
      matches[count++] = Token.withLength(before, Token.length(before) - 1);
    }
    return count;
  }

  /**
   * Returns the distance of the nearest match that is longer than {@code best} and farther than
   * {@code passed}, or 0. As in {@link LazyTokenParser}, it follows the chain of the bytes where
   * the best match ends.
   */
  private int nearestLonger(byte[] bytes, int at, int best, int passed) {
    int chain = chainFor[best + 1];
    if (chain > 0 && link(chains.links(chain), at + best + 1 - spans[chain]) == NONE) {
      // The string may only have lost its slot in that chain's table.
      chain--;
    }
    int[] links = chains.links(chain);
    int probe = at + best + 1 - spans[chain];
    int reach = Math.min(at, WINDOW);
    for (int distance = link(links, probe);
        distance <= reach && triesLeft-- > 0;
        distance += link(links, probe - distance)) {
      if (distance > passed && isLonger(bytes, at, distance, best)) {
        return distance;
      }
    }
    return 0;
  }

  /**
   * Tries the nearest link of each chain with a longer span. That may still find a match when many
   * short ones have used up the tries.
   */
  private int leap(byte[] bytes, int at, int best) {
    for (int chain = spans.length - 1; spans[chain] > best && chain > 0; chain--) {
      int distance = link(chains.links(chain), at);
      if (distance <= Math.min(at, WINDOW) && isLonger(bytes, at, distance, best)) {
        return distance;
      }
    }
    return 0;
  }

  private static boolean isLonger(byte[] bytes, int at, int distance, int best) {
    return matchLength(bytes, at, distance, best + 1) > best;
  }

  long memory(int size, int stretch) {
    return chains.memory(size) + Integer.BYTES * ((AVERAGE_MATCHES + 1L) * stretch + MAX_MATCH);
  }
}
