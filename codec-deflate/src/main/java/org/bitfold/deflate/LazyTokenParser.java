package org.bitfold.deflate;

import static org.bitfold.deflate.Alphabet.MAX_MATCH;
import static org.bitfold.deflate.Alphabet.MIN_MATCH;
import static org.bitfold.deflate.TokenPrices.BIT;
import static org.bitfold.deflate.WindowChains.WINDOW;
import static org.bitfold.deflate.WindowChains.link;
import static org.bitfold.deflate.WindowChains.matchLength;

import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.Branchless;

/**
 * Takes the first match that it finds, and gives it up for a rival that saves more bits. A rival
 * may start up to two bytes later.
 *
 * <p>A rival is better only if it goes on past the match's end. So the search follows the chain of
 * the bytes at that end, not of those at the start. If "the qui" matches in "the quick", only the
 * earlier places with "e quic" are tried. They are far fewer than those with "the ", and one walk
 * finds the rivals at all three starts.
 */
final class LazyTokenParser implements TokenParser {
  /** A match must save this much, since it may hide the start of a better one. */
  private static final int LEAST_SAVING = 3 * BIT / 2;

  /** Each further byte that a rival covers saves this, plus a quarter of an average byte. */
  private static final int SAVING_PER_BYTE = 11 * BIT / 4;

  /**
   * A match is taken to cost this much less if it has the distance of the match before it, even of
   * one that was turned down. A distance that recurs, such as that of the row above, becomes cheap
   * once it is used. But prices learn only from what is used, so they would never try it.
   */
  private static final int RECURRING_DISCOUNT = 6 * BIT;

  /** How many bytes later than the match a rival may start. */
  private static final int MAX_DELAY = 2;

  /** In the word at the match's start, the three bytes that every rival must match. */
  private static final long SHARED_BYTES = 0xFFFFFFL << (Byte.SIZE * MAX_DELAY);

  /** Prices are updated after this many bytes. */
  private static final int STRETCH = 1 << 14;

  /** An update counts at most this many of the stretch's last tokens. */
  private static final int LEARNED_TOKENS = 1 << 10;

  /** The first stretch is short, since its prices are a guess. */
  private static final int FIRST_STRETCH = STRETCH / 4;

  /** The chains run this far ahead of the search. */
  private static final int STEP = 1 << 10;

  private final WindowChains chains;
  private final TokenPrices prices = new TokenPrices();
  private final int depth;
  private boolean priced;

  /** Creates a parser that usually tries at most {@code depth} rivals for each match. */
  LazyTokenParser(int tableBits, int depth) {
    chains = SearchPlan.newChains(tableBits);
    this.depth = depth;
  }

  @Override
  public void start(int size) {
    chains.start(size);
    priced = false;
  }

  @Override
  public int parse(byte[] bytes, int from, int end, PendingTokens tokens) {
    int stop = Math.min(end, from + (priced ? STRETCH : FIRST_STRETCH));
    if (!priced) {
      prices.guess(bytes, from, end);
      priced = true;
    }
    SearchPlan plan = SearchPlan.of(bytes, from, end, chains, prices);
    plan.skipOthers(chains, stop);
    int first = tokens.count;
    int at = from;
    while (at < stop) {
      int next = Math.min(stop, at + STEP);
      plan.extend(chains, bytes, next + MAX_MATCH + MAX_DELAY, end);
      at = search(bytes, at, next, end, plan, tokens);
    }
    assert tokens.count + MAX_DELAY <= tokens.array.length;
    prices.learn(tokens.array, Math.max(first, tokens.count - LEARNED_TOKENS), tokens.count);
    prices.remember();
    return at;
  }

  /** Most of the time is spent here, so all state is in locals and branches are few. */
  private int search(
      byte[] bytes, int from, int stop, int end, SearchPlan plan, PendingTokens tokens) {
    int[] leastLinks = chains.links(plan.least());
    int[] shortLinks = chains.links(plan.shorter());
    int[] longLinks = chains.links(plan.longer());
    int shortSpan = SearchPlan.span(plan.shorter());
    int longSpan = SearchPlan.span(plan.longer());
    int rivals = plan.depth(depth);
    int sureDistance = plan.sureDistance();
    int savingPerByte = SAVING_PER_BYTE + prices.perByte() / 4;
    int[] out = tokens.array;
    int count = tokens.count;
    int at = from;
    int undecided = from; // A later match may still take over the literals from here on.
    int lastDistance = 0;
    while (at < stop) {
      int distance =
          either(link(longLinks, at), either(link(shortLinks, at), link(leastLinks, at)));
      int length =
          distance > Math.min(at, WINDOW)
              ? 0
              : matchLength(bytes, at, distance, Math.min(MAX_MATCH, end - at));
      if (length < MIN_MATCH) {
        out[count++] = Token.literal(bytes[at++]);
        continue;
      }
      int price = prices.match(length, distance);
      int tries = rivals;
      nextRound:
      while (length < MAX_MATCH && at + length + MAX_DELAY < end && at < stop) {
        int[] links = length >= longSpan ? longLinks : shortLinks;
        int probe = at + Math.max(1, length + 1 - (length >= longSpan ? longSpan : shortSpan));
        // An empty chain may only have lost its hash slot, so the next position's chain is taken.
        probe += isNone(link(links, probe)) & 1;
        int reach = Math.min(at, WINDOW);
        long word = Words.getLong(bytes, at);
        for (int rival = link(links, probe);
            ((reach - rival) | --tries) >= 0; // In reach, and tries left: one branch for both.
            rival += link(links, probe - rival)) {
          long difference = Words.getLong(bytes, at - rival) ^ word;
          if ((difference & SHARED_BYTES) != 0) {
            continue;
          }
          int delay = bytesUpToLastDifference((int) difference);
          int start = at + delay;
          int rivalLength = matchLength(bytes, start, rival, Math.min(MAX_MATCH, end - start));
          int rivalPrice = prices.match(rivalLength, rival);
          int saving = savingOf(delay + rivalLength - length, savingPerByte, rivalPrice);
          if (rivalPrice + priceOfDelay(word, delay) < price + saving) {
            // Both literals are stored without a branch, and only those before the rival count.
            out[count] = Token.literal((byte) word);
            out[count + 1] = Token.literal((byte) (word >>> Byte.SIZE));
            count += delay;
            at = start;
            length = rivalLength;
            distance = rival;
            price = rivalPrice;
            continue nextRound;
          }
        }
        break;
      }
      // A match may be found late, if its first bytes lost their hash slot or gave way to a rival.
      while (at > distance
          && bytes[at - 1] == bytes[at - 1 - distance]
          && at > undecided
          && length < MAX_MATCH) {
        at--;
        count--;
        length++;
      }
      price -= distance == lastDistance ? RECURRING_DISCOUNT : 0;
      lastDistance = distance;
      if (price + LEAST_SAVING < priceAsLiterals(Words.getInt(bytes, at), length)
          || distance <= sureDistance) {
        out[count++] = Token.match(length, distance);
        at += length;
      } else {
        out[count++] = Token.literal(bytes[at++]);
      }
      undecided = at;
    }
    tokens.count = count;
    return at;
  }

  /**
   * Returns what a rival saves by covering further bytes. If those are enough for a match, they
   * could follow the first match as one, at about the rival's own price. So it saves no more.
   */
  private static int savingOf(int furtherBytes, int savingPerByte, int rivalPrice) {
    int saving = furtherBytes * savingPerByte;
    return furtherBytes < MIN_MATCH ? saving : Math.min(saving, rivalPrice);
  }

  /** Returns all ones for a link that is out of reach, and else 0. */
  private static int isNone(int link) {
    return Branchless.maskIfNegative(WINDOW - link);
  }

  /** Returns the first link if it is in reach, and else the other, without a branch. */
  private static int either(int link, int other) {
    return link + ((other - link) & isNone(link));
  }

  /** Given the XOR of two ints, returns the number of bytes up to the last that differs. */
  private static int bytesUpToLastDifference(int difference) {
    return Integer.BYTES - (Integer.numberOfLeadingZeros(difference) >>> 3);
  }

  /** Returns the price of a word's first 0, 1 or 2 bytes. Masks stand in for branches. */
  private int priceOfDelay(long word, int delay) {
    return (prices.literal((byte) word) & Branchless.maskIfNegative(-delay))
        + (prices.literal((byte) (word >>> Byte.SIZE)) & Branchless.maskIfNegative(1 - delay));
  }

  /**
   * Estimates the price of a match's bytes as literals. It uses the average for all but the first
   * three, since the end of a loop over them would be mispredicted.
   */
  private int priceAsLiterals(int word, int length) {
    return prices.literal((byte) word)
        + prices.literal((byte) (word >>> Byte.SIZE))
        + prices.literal((byte) (word >>> (2 * Byte.SIZE)))
        + (length - MIN_MATCH) * prices.perLiteral();
  }

  @Override
  public long memory(int size) {
    return chains.memory(size);
  }
}
