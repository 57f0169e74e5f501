package org.bitfold.bundle.choose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.spi.Contest;
import org.bitfold.internal.spi.Sampler;
import org.junit.jupiter.api.Test;

/** The steps of a strategy, with chains whose sizes are given. */
class StrategyTest {
  private static final byte[] TWO_BITS_EACH = new byte[1 << 20];

  static {
    Random random = new Random(1);
    for (int i = 0; i < TWO_BITS_EACH.length; i++) {
      TWO_BITS_EACH[i] = (byte) random.nextInt(4);
    }
  }

  @Test
  void aSpecialistFarAheadOfTheEstimateSparesTheBaseline() throws IOException {
    assertThat(entered(Kind.ROWS, 3, Map.of("columns", 0.1))).containsExactly("columns");
  }

  @Test
  void theBaselineCatchesAWrongGuess() throws IOException {
    assertThat(entered(Kind.ROWS, 3, Map.of("columns", 0.5)))
        .containsExactly("columns", "lz77:effort=3,match=longer");
  }

  @Test
  void theMostPromisingChallengerGoesFirstAndSparesAHopelessOne() throws IOException {
    assertThat(
            entered(Kind.PLAIN, 8, Map.of(Strategies.QUICK, 0.4, "bwt", 0.38, "lz77-range", 0.2)))
        .containsExactly(Strategies.QUICK, "lz77-range");
    assertThat(entered(Kind.PLAIN, 8, Map.of(Strategies.QUICK, 0.4, "bwt", 0.2, "lz77-range", 0.3)))
        .containsExactly(Strategies.QUICK, "bwt");
  }

  @Test
  void aResultThatSamplesDidNotForetellGivesTheOthersTheirTurn() throws IOException {
    Map<String, Double> onSamples = Map.of(Strategies.QUICK, 0.4, "bwt", 0.3, "lz77-range", 0.3);
    Map<String, Double> onBlock = Map.of(Strategies.QUICK, 0.4, "bwt", 0.15, "lz77-range", 0.1);
    assertThat(entered(Kind.PLAIN, 8, onSamples, onBlock)).contains("bwt", "lz77-range");
  }

  @Test
  void everyChainOnCodeFollowsItsFilter() throws IOException {
    assertThat(entered(Kind.X86, 8, Map.of("x86+" + Strategies.QUICK, 0.4, "x86+lz77-range", 0.3)))
        .containsExactly("x86+" + Strategies.QUICK, "x86+lz77-range");
  }

  private static List<String> entered(Kind kind, int level, Map<String, Double> shares)
      throws IOException {
    return entered(kind, level, shares, shares);
  }

  /** Returns the chains that encode the whole block. One without a share shrinks nothing. */
  private static List<String> entered(
      Kind kind, int level, Map<String, Double> onSamples, Map<String, Double> onBlock)
      throws IOException {
    Strategies strategies = new Strategies(level);
    List<String> entered = new ArrayList<>();
    class Given implements Contest, Sampler {
      private int best = TWO_BITS_EACH.length;

      @Override
      public Source bytes() {
        return Source.of(TWO_BITS_EACH);
      }

      @Override
      public int enter(String spec, Optional<Hint> hint) {
        entered.add(spec);
        best = Math.min(best, size(spec, bytes()));
        return size(spec, bytes());
      }

      @Override
      public int best() {
        return best;
      }

      @Override
      public boolean has(String spec) {
        return true;
      }

      @Override
      public int sizeOf(String spec, Source sample) {
        assertThat(sample.remaining())
            .as("a judge encodes only samples")
            .isLessThan(TWO_BITS_EACH.length / 8);
        return size(spec, sample);
      }

      @Override
      public Optional<Hint> scan(String spec, Source bytes) {
        return Optional.empty();
      }

      private int size(String spec, Source bytes) {
        assertThat(strategies.chains()).contains(spec);
        Map<String, Double> shares = bytes.remaining() < TWO_BITS_EACH.length ? onSamples : onBlock;
        return (int) (shares.getOrDefault(spec, 1.0) * bytes.remaining());
      }
    }
    Given given = new Given();
    strategies.of(kind).choose(given, new Findings(List.of(), List.of(), "", false), given);
    return entered;
  }
}
