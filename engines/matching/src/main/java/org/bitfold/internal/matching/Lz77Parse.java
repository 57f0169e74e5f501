package org.bitfold.internal.matching;

import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.explain.Figures.Match;

/** Lists the matches that {@link Lz77Encoder} would choose, for an explanation. */
public final class Lz77Parse {
  /** One chunk, which the encoder parses in one call. */
  public static final int MAX_BYTES = Chunk.MAX_SIZE;

  private Lz77Parse() {}

  /** Returns the matches, in order, of the first {@code length} bytes: 1 to {@link #MAX_BYTES}. */
  public static List<Match> of(byte[] bytes, int length, Effort effort) {
    Parser parser = effort.newParser();
    Sequences sequences = new Sequences();
    sequences.clear(length);
    parser.start(bytes, 0, length);
    parser.parse(bytes, 0, length, sequences);
    List<Match> matches = new ArrayList<>();
    for (int i = 0, at = 0; i < sequences.count(); i++) {
      long sequence = sequences.words()[i];
      at += Sequences.literals(sequence);
      matches.add(new Match(at, Sequences.length(sequence), Sequences.offset(sequence)));
      at += Sequences.length(sequence);
    }
    return matches;
  }
}
