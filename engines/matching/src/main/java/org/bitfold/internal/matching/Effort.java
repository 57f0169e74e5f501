package org.bitfold.internal.matching;

import java.util.List;
import org.bitfold.internal.matching.Candidates.Table;

/**
 * How hard an encoder searches for matches. Each step takes up to about 2.5 times as long as the
 * one before.
 *
 * @param step 1 to 3 probe hash tables, 4 to 6 weigh rivals lazily, 7 and 8 parse by cost
 * @param comparing whether step 3 compares the first match that it finds with rivals
 */
public record Effort(int step, boolean comparing) {
  /** Each {@link Table} gives the bytes that its hash covers, and then the bits of its index. */
  Parser newParser() {
    return switch (step) {
      case 1 -> new SingleProbeParser(/* hashedBytes= */ 6, /* tableBits= */ 14, /* haste= */ 2);
      case 2 -> new SingleProbeParser(/* hashedBytes= */ 6, /* tableBits= */ 17, /* haste= */ 0);
      case 3 -> new DoubleProbeParser(comparing);
      case 4 -> new LazyParser(/* patience= */ 1, List.of(new Table(5, 16), new Table(8, 17)));
      case 5 -> new LazyParser(/* patience= */ 2, List.of(new Table(4, 17), new Table(8, 19)));
      case 6 ->
          new LazyParser(
              /* patience= */ 3,
              List.of(new Table(4, 16), new Table(6, 20), new Table(10, 19), new Table(20, 19)));
      case 7 ->
          new CostParser(
              /* hasty= */ true, List.of(new Table(4, 16), new Table(7, 20), new Table(16, 19)));
      default ->
          new CostParser(
              /* hasty= */ false,
              List.of(
                  new Table(3, 14),
                  new Table(4, 16),
                  new Table(5, 18),
                  new Table(6, 20),
                  new Table(8, 20),
                  new Table(11, 20),
                  new Table(16, 20),
                  new Table(28, 20)));
    };
  }
}
