package org.bitfold.bwt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BurrowsWheelerTest {
  @Test
  void bananaIsAsInTheTextbook() {
    byte[] column = new byte[6];
    assertThat(new BurrowsWheeler().forward("banana".getBytes(US_ASCII), 0, 6, column, 0))
        .containsExactly(4);
    assertThat(column).asString(US_ASCII).isEqualTo("annbaa");
  }

  @Test
  void everyShortTextOfTwoLettersIsSortedAsByComparing() {
    SuffixSorter sorter = new SuffixSorter();
    for (int letters = 2; letters < 1 << 13; letters++) {
      assertSorts(sorter, Integer.toBinaryString(letters).substring(1));
    }
  }

  @Test
  void repetitiveTextsThatRecurseDeeplyAreSortedAsByComparing() {
    SuffixSorter sorter = new SuffixSorter();
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      String shorter = Integer.toString(random.nextInt(81), 3);
      String longer = shorter + "\u00ff";
      while (longer.length() < 1000) {
        String next = longer + shorter + (random.nextInt(8) == 0 ? "\0" : "");
        shorter = longer;
        longer = next;
      }
      assertSorts(sorter, longer);
    }
  }

  private static void assertSorts(SuffixSorter sorter, String text) {
    int[] order = new int[text.length()];
    sorter.sort(text.getBytes(ISO_8859_1), 0, text.length(), order);
    assertThat(order)
        .as(text)
        .isEqualTo(
            IntStream.range(0, text.length())
                .boxed()
                .sorted(Comparator.comparing(text::substring))
                .mapToInt(Integer::intValue)
                .toArray());
  }
}
