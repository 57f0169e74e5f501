package org.bitfold.internal.matching;

import java.util.List;
import org.bitfold.codec.Words;

/**
 * Takes the longest of the {@link Candidates}, and gives it up when a rival saves more.
 *
 * <p>Rivals come from the next positions, and from the match's end: a candidate for bytes that
 * include the first mismatch often reaches back to the match's start too. That finds in one step
 * what a chain finds only by walking deep.
 */
final class LazyParser extends StepwiseParser {
  // The typical cost of a literal and of each kind of match, in bits.
  private static final int LITERAL_BITS = 5;
  private static final int LAST_OFFSET_BITS = 6;
  private static final int SECOND_OFFSET_BITS = 8;
  private static final int NEW_OFFSET_BITS = 9;

  /** A rival that starts later must save this much more for each literal that it leaves. */
  private static final int DELAY_BITS = 3;

  /** A rival that starts later than this is better taken as the next match. */
  private static final int MAX_DELAY = 2;

  /** How often a match may be replaced by a rival that is found at its end. */
  private static final int MAX_RIVALS_FROM_END = 4;

  /** A match at a recent offset is measured if these bytes of a word agree. */
  private static final int THREE_BYTES = 0xFFFFFF;

  /** After this many bytes without a match, only samples are looked up until one has a match. */
  private static final int NOISE = 16 << 10;

  /** The positions in one such sample. */
  private static final int SAMPLE = 128;

  /**
   * After a sample without a match, the parser skips this many bytes times the next byte's value.
   */
  private static final int NOISE_GAP_FACTOR = 8;

  private final Candidates candidates;
  private final FarRepeats farRepeats = new FarRepeats();

  /** The search ends after this many positions in a row without a better match. */
  private final int patience;

  private int lastOffset;
  private int secondOffset;

  /** The positions before this one are in the tables, or were passed over. */
  private int recorded;

  // The best match so far, and the bits that it saves.
  private int start;
  private int end;
  private int offset;
  private int gain;

  LazyParser(int patience, List<Candidates.Table> tables) {
    this.patience = patience;
    candidates = new Candidates(tables, 2 * STEP);
  }

  @Override
  public void start(byte[] bytes, int from, int to) {
    candidates.start(from, to);
    farRepeats.start(from, to);
    base = from;
    recorded = from;
    lastOffset = RecentOffsets.INITIAL;
    secondOffset = RecentOffsets.INITIAL;
  }

  @Override
  int search(byte[] bytes, int from, int stop, Sequences sequences) {
    // Candidates and matches are loaded in whole words, which start at last or before.
    assert last + Long.BYTES <= bytes.length;
    boolean noise = from - anchor > NOISE;
    // The inside of a match is recorded too, unless the match is very long.
    int first = noise || from - recorded > STEP ? from : recorded;
    recorded = noise ? Math.min(stop, from + SAMPLE) : stop;
    for (int table = 0; table < candidates.tables(); table++) {
      candidates.find(table, bytes, first, recorded, last + Long.BYTES);
    }
    int[] offsets = candidates.longestOffsets(recorded - first);
    farRepeats.suggest(bytes, from, last, offsets, first, recorded);
    int at = choose(bytes, from, offsets, first, sequences);
    // The gap depends on the data, so that the samples in two copies of noise eventually coincide.
    return at - anchor > NOISE ? at + NOISE_GAP_FACTOR * (bytes[at] & 0xFF) : at;
  }

  private int choose(byte[] bytes, int from, int[] offsets, int first, Sequences sequences) {
    int stop = recorded;
    int at = from;
    while (at < stop) {
      start = at;
      offset = 0;
      gain = 0;
      // Until there is a match, the first position without one ends the search.
      for (int left = 1; left > 0 && at < stop; at++) {
        left = improveAt(bytes, at, offsets[at - first]) ? patience : left - 1;
      }
      if (offset != 0) {
        improveFromEnd(bytes, at, offsets, first);
        sequences.add(start - anchor, end - start, offset);
        secondOffset = lastOffset;
        lastOffset = offset;
        anchor = end;
        at = Math.max(at, end);
      }
    }
    return at;
  }

  private boolean improveAt(byte[] bytes, int at, int candidate) {
    int word = Words.getInt(bytes, at);
    boolean improved = false;
    if (((Words.getInt(bytes, at - lastOffset) ^ word) & THREE_BYTES) == 0) {
      improved = improve(bytes, at, lastOffset, LAST_OFFSET_BITS);
    }
    if (((Words.getInt(bytes, at - secondOffset) ^ word) & THREE_BYTES) == 0) {
      improved |= improve(bytes, at, secondOffset, SECOND_OFFSET_BITS);
    }
    return improveByCandidate(bytes, at, candidate) || improved;
  }

  private void improveFromEnd(byte[] bytes, int searched, int[] offsets, int first) {
    for (int i = 0; i < MAX_RIVALS_FROM_END; i++) {
      int at = end + 1 - candidates.longestLength();
      if (at < searched || at >= recorded || !improveByCandidate(bytes, at, offsets[at - first])) {
        return;
      }
    }
  }

  private boolean improveByCandidate(byte[] bytes, int at, int candidate) {
    // One branch for candidate > 0 && candidate <= at - base: an OR is negative if either side is.
    return ((candidate - 1) | (at - base - candidate)) >= 0
        && improve(bytes, at, candidate, NEW_OFFSET_BITS + Chunk.offsetBits(candidate));
  }

  /** Measures a rival both ways from a position, and keeps it if it is better. */
  private boolean improve(byte[] bytes, int at, int rival, int bits) {
    if (rival == offset) {
      return false;
    }
    int rivalEnd = Matches.end(bytes, at, rival, last);
    int rivalStart = Matches.start(bytes, at, rival, Math.max(anchor, base + rival));
    int rivalGain = LITERAL_BITS * (rivalEnd - rivalStart) - bits;
    int delay = Math.max(0, rivalStart - start);
    // One branch for two tests: the rival gains no more after its delay, or it starts too late.
    if (((rivalGain - DELAY_BITS * delay - gain - 1) | (MAX_DELAY - delay)) < 0) {
      return false;
    }
    start = rivalStart;
    end = rivalEnd;
    offset = rival;
    gain = rivalGain;
    return true;
  }

  @Override
  public long memory(int size) {
    return candidates.memory(size) + farRepeats.memory(size);
  }
}
