package org.bitfold.internal.recognise;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Content.Rows;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.recognise.RegionFinder.Care;
import org.junit.jupiter.api.Test;

class RegionFinderTest {
  @Test
  void eachSyntaxOfTextIsToldApart() {
    assertThat(found(i -> i + ";item;" + i % 7, Care.ALL))
        .containsExactly(new Rows(Syntax.DELIMITED, ';', 3));
    assertThat(found(i -> "{\"id\":" + i + "}", Care.ALL))
        .containsExactly(new Rows(Syntax.JSON, 0, 0));
    assertThat(
            found(
                i ->
                    "10:15:30 user "
                        + i * i % (1 + i % 977)
                        + " has "
                        + "just ".repeat(i % 5)
                        + "left",
                Care.ALL))
        .containsExactly(new Rows(Syntax.LOG, 0, 0));
    assertThat(found(i -> "ATOM  " + i + "   1.25   " + i % 90 + ".75", Care.ALL))
        .containsExactly(new Rows(Syntax.FIXED, 0, 0));
    assertThat(found(i -> "v" + "1".repeat(1 + i % 5) + "  x  1.25 " + i % 90 + ".75", Care.ALL))
        .containsExactly(new Rows(Syntax.FIGURES, 0, 0));
    assertThat(found(i -> "#define REGISTER" + "_OF".repeat(i % 5) + " " + i, Care.ALL))
        .containsExactly(new Rows(Syntax.LINES, 0, 0));
    assertThat(found(i -> "<row id='" + i + "'>a,b</row>", Care.ALL))
        .containsExactly(new Rows(Syntax.XML, 0, 0));
    assertThat(found(i -> "up_total{a=\"1\",b=\"2\"} " + i, Care.ALL))
        .containsExactly(new Rows(Syntax.METRICS, 0, 0));
    assertThat(found(i -> "@read" + i + "\nACGT\n+\nFFJF", Care.ALL))
        .containsExactly(new Rows(Syntax.STANZAS, '@', 4));
  }

  @Test
  void stampedLinesOfOneWidthAreALogUnlessTheyAreMostlyDigits() {
    assertThat(
            found(
                i -> "20240101 " + (100_000 + i) + " the session was opened by user " + i % 9,
                Care.ALL))
        .containsExactly(new Rows(Syntax.LOG, 0, 0));
    assertThat(
            found(
                i -> (100_000 + i) + ".86 +703721.1 +000076.6-000013.6 0" + i % 9 + ".18B9",
                Care.ALL))
        .containsExactly(new Rows(Syntax.FIXED, 0, 0));
  }

  @Test
  void proseHoldsNoRegion() {
    assertThat(found(i -> "and so " + "on and ".repeat(i % 5) + "forth", Care.ALL)).isEmpty();
  }

  @Test
  void onlyAThoroughSearchLooksAtTheBytes() {
    assertThat(found(i -> i + ";item;" + i % 7, Care.HEADERS)).isEmpty();
  }

  private static List<Content> found(IntFunction<String> line, Care care) {
    String text = IntStream.range(0, 2000).mapToObj(line).collect(Collectors.joining("\n"));
    Findings none = new Findings(List.of(), List.of(), Findings.NO_HEADER, true);
    return new RegionFinder(Source.of(text.getBytes(US_ASCII)), none, care)
        .regions().stream().map(Region::content).toList();
  }
}
