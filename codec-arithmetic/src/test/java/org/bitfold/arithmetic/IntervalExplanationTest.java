package org.bitfold.arithmetic;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.bitfold.codec.insight.Section;
import org.junit.jupiter.api.Test;

class IntervalExplanationTest {
  @Test
  void intervalsNestAroundTheFractionWritten() throws IOException {
    List<Section> sections = IntervalExplanation.of("abracadabra".getBytes(US_ASCII), 0);
    List<List<String>> steps = ((Section.Table) sections.get(2)).rows();
    // With nothing seen yet, a (97) gets the 98th of 256 equal parts.
    assertThat(steps.get(0)).containsExactly("", "a", "0.0039", "8.00", "0.37890", "0.38281");
    BigDecimal fraction = new BigDecimal(((Section.Table) sections.get(3)).rows().get(0).get(1));
    assertThat(steps)
        .hasSize(11)
        .allSatisfy(
            step -> {
              BigDecimal to = new BigDecimal(step.get(5));
              assertThat(fraction).isBetween(new BigDecimal(step.get(4)), to.add(to.ulp()));
            });
  }

  @Test
  void theTotalIsTheStepsBitsPlusANamedOverhead() throws IOException {
    List<Section> sections = IntervalExplanation.of("abracadabra".getBytes(US_ASCII), 0);
    double sum =
        ((Section.Table) sections.get(2))
            .rows().stream().mapToDouble(step -> Double.parseDouble(step.get(3))).sum();
    assertThat(sum).isBetween(53.3, 53.5);
    assertThat(((Section.Table) sections.get(3)).rows())
        .contains(
            List.of("information: the sum of the bytes' bits", "53.4"),
            List.of("overhead: the coder's ending", "18.6"),
            List.of("total bits", "72"));
  }
}
