package org.bitfold.internal.records.sift;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bitfold.codec.Words;
import org.bitfold.codec.insight.Needle;
import org.bitfold.internal.records.format.Longs;
import org.bitfold.internal.records.read.Shape;
import org.junit.jupiter.api.Test;

class ShapeWalkTest {
  private static final byte[] NO_HEAP = {};

  /** The texts have only two letters, so that a needle can lie in them in many ways. */
  @Test
  void itReachesTheWantedStatesThatThePrintedTextsReach() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      Automaton needle = new Automaton(Needle.of(letters(1 + random.nextInt(12), random)));
      long entering = (random.nextLong() & (needle.found - 1)) | Automaton.START;
      long wanted = (random.nextLong() & (needle.found - 2) & -(round % 2)) | needle.found;
      Longs literals = shortTexts(2 + random.nextInt(3), random);
      List<Longs> columns =
          Stream.generate(() -> shortTexts(3, random)).limit(literals.count() - 1).toList();
      long expected = 0;
      for (int row = 0; row < 3; row++) {
        long states = needle.after(entering, NO_HEAP, literals.get(0));
        for (int i = 0; i < columns.size(); i++) {
          states = needle.after(states, NO_HEAP, columns.get(i).get(row));
          states = needle.after(states, NO_HEAP, literals.get(i + 1));
        }
        expected |= states;
      }
      ShapeWalk walk = ShapeWalk.of(needle, NO_HEAP, new Shape(literals, columns), wanted);
      assertThat(walk.statesAfter(entering) & wanted).isEqualTo(expected & wanted);
    }
  }

  private static Longs shortTexts(int count, Random random) {
    long[] cells = new long[count];
    for (int i = 0; i < count; i++) {
      byte[] text = letters(random.nextInt(4), random);
      cells[i] = Long.MIN_VALUE | ((long) text.length << 56) | Words.getLong(text, 0, text.length);
    }
    return new Longs(cells, 0, count);
  }

  private static byte[] letters(int length, Random random) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) ('a' + random.nextInt(2));
    }
    return text;
  }
}
