package org.bitfold.lz77.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import org.bitfold.codec.Words;
import org.bitfold.internal.entropy.GoldenRatio;

/**
 * Chooses a dictionary's strings: greedily, the pieces of the samples that cover most of what
 * recurs and is not covered yet. The idea is that of Liao, Petri, Moffat and Wirth, "Effective
 * Construction of Relative Lempel-Ziv Dictionaries" (2016).
 *
 * <p>A gram is a few bytes in a row, and is worth the number of other pieces that hold it. A
 * piece's score is the worth of its grams, over its length. Taking a piece makes its grams
 * worthless. Scores seldom rise, so a piece is scored again only when it reaches the head of the
 * queue.
 */
final class StringPicker {
  /** The index finds no shorter match, so nothing shorter counts as covered. */
  private static final int GRAM = StringIndex.KEY_BYTES;

  /** A message is best kept whole, since the next one can then resume after each field. */
  private static final int MAX_PIECE = 2048;

  private static final int MIN_PIECES_IN_STRINGS = 16;
  private static final int MIN_PIECE = 128;

  /** Counted on top of a piece's length, since many short pieces make for short matches. */
  private static final int PIECE_HANDICAP = 16;

  private static final int SCORE_FRACTION_BITS = 10;
  private static final int MAX_SLOTS = 1 << 20;

  private record Piece(int start, int end, long score) implements Comparable<Piece> {
    @Override
    public int compareTo(Piece other) {
      return score != other.score ? Long.compare(other.score, score) : start - other.start;
    }
  }

  private final TrainingSamples samples;
  private final byte[] bytes;
  private final int hashShift;

  /** Two ints for each hash of a gram: its worth, and the last {@link #visit} that saw it. */
  private final int[] grams;

  private final BitSet taken = new BitSet();

  /** Counts the passes over pieces, so that a gram counts only once in each. */
  private int visit;

  StringPicker(TrainingSamples samples) {
    this.samples = samples;
    bytes = samples.bytes;
    int slots = Math.min(MAX_SLOTS, 2 * Buffers.capacityFor(samples.size()));
    grams = new int[2 * slots];
    hashShift = Long.numberOfLeadingZeros(slots - 1L);
  }

  /** Returns at most this many bytes of strings, the most useful first. */
  byte[] pick(int maxSize) {
    List<Piece> pieces =
        cut(Math.max(MIN_PIECE, Math.min(maxSize / MIN_PIECES_IN_STRINGS, MAX_PIECE)));
    pieces.forEach(this::count);
    PriorityQueue<Piece> queue = new PriorityQueue<>();
    pieces.forEach(piece -> queue.add(scored(piece)));
    byte[] strings = new byte[maxSize];
    int size = 0;
    while (size < maxSize && !queue.isEmpty() && queue.element().score() > 0) {
      Piece piece = scored(queue.remove());
      if (!queue.isEmpty() && piece.score() < queue.element().score()) {
        queue.add(piece);
      } else {
        size = take(piece, strings, size);
      }
    }
    return Arrays.copyOf(strings, size);
  }

  /** Returns which bytes of the samples are in the strings. */
  BitSet taken() {
    return taken;
  }

  private List<Piece> cut(int maxLength) {
    List<Piece> pieces = new ArrayList<>();
    for (int sample = 0; sample < samples.count(); sample++) {
      int start = samples.start(sample);
      long length = (long) samples.start(sample + 1) - start;
      int count = (int) ((length + maxLength - 1) / maxLength);
      for (int i = 0; i < count; i++) {
        pieces.add(
            new Piece(
                start + (int) (length * i / count), start + (int) (length * (i + 1) / count), 0));
      }
    }
    return pieces;
  }

  private void count(Piece piece) {
    visit++;
    for (int at = piece.start(); at <= piece.end() - GRAM; at++) {
      int slot = slot(at);
      int lastVisit = grams[slot + 1];
      grams[slot] += lastVisit != 0 && lastVisit != visit ? 1 : 0;
      grams[slot + 1] = visit;
    }
  }

  /** Returns the piece without its worthless ends, and with its present score. */
  private Piece scored(Piece piece) {
    visit++;
    long worth = 0;
    int start = piece.start();
    int end = start;
    for (int at = piece.start(); at <= piece.end() - GRAM; at++) {
      int slot = slot(at);
      if (grams[slot] > 0 && grams[slot + 1] != visit) {
        grams[slot + 1] = visit;
        start = worth == 0 ? at : start;
        end = at + GRAM;
        worth += grams[slot];
      }
    }
    return new Piece(start, end, (worth << SCORE_FRACTION_BITS) / (PIECE_HANDICAP + end - start));
  }

  /** Appends as much of the piece as fits, and returns the new size. */
  private int take(Piece piece, byte[] strings, int size) {
    for (int at = piece.start(); at <= piece.end() - GRAM; at++) {
      grams[slot(at)] = 0;
    }
    int length = Math.min(piece.end() - piece.start(), strings.length - size);
    System.arraycopy(bytes, piece.start(), strings, size, length);
    taken.set(piece.start(), piece.start() + length);
    return size + length;
  }

  private int slot(int at) {
    return 2 * (int) ((Words.getLong(bytes, at) * GoldenRatio.FRACTION_64) >>> hashShift);
  }
}
