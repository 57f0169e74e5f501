package org.bitfold.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bitfold.codec.Codec;
import org.bitfold.codec.insight.Needle;
import org.bitfold.codec.insight.Needles;
import org.bitfold.codec.insight.Searchable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SieveRuleTest {
  private enum Flaw {
    NONE,
    SKIPS_THE_LAST_BYTE,
    COMPARES_WITHOUT_MASKS,
    MISCOUNTS_LINES,
    GIVES_THE_START_AS_THE_END,
    TRUSTS_THE_LENGTH
  }

  /** Its payload is the block itself, so its sieve only has to scan that. */
  private static final class Sifting extends CopyCodec implements Searchable {
    private final Flaw flaw;

    Sifting(Flaw flaw) {
      this.flaw = flaw;
    }

    @Override
    public Sieve sieve(Needles given) {
      Needles needles =
          flaw == Flaw.COMPARES_WITHOUT_MASKS
              ? Needles.of(given.list().stream().map(Sifting::unmasked).toList())
              : given;
      return (payload, length) -> {
        byte[] block = Arrays.copyOfRange(payload.array(), payload.position(), payload.limit());
        int end =
            flaw == Flaw.TRUSTS_THE_LENGTH
                ? length
                : flaw == Flaw.SKIPS_THE_LAST_BYTE ? Math.max(0, block.length - 1) : block.length;
        if (needles.findEnd(block, 0, end) >= 0) {
          return Optional.empty();
        }
        int lines = (int) IntStream.range(0, end).filter(i -> block[i] == '\n').count();
        byte[] start = Arrays.copyOf(block, Math.min(4, end));
        return Optional.of(
            new RuledOut(
                lines + (flaw == Flaw.MISCOUNTS_LINES ? 1 : 0),
                start,
                flaw == Flaw.GIVES_THE_START_AS_THE_END ? start : new byte[0],
                true));
      };
    }

    private static Needle unmasked(Needle needle) {
      byte[] bytes = new byte[needle.length()];
      IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) needle.bitsAt(i));
      return Needle.of(bytes);
    }
  }

  @Test
  void aSoundSievePasses() {
    // A rule that is skipped throws too.
    assertThatCode(contract(Flaw.NONE)::sievesNeverMissANeedle).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "SKIPS_THE_LAST_BYTE, ruled out a block in which a needle ends",
    "COMPARES_WITHOUT_MASKS, ruled out a block in which a needle ends",
    "MISCOUNTS_LINES, line feeds",
    "GIVES_THE_START_AS_THE_END, does not end with",
    "TRUSTS_THE_LENGTH, damaged payload"
  })
  void aFlawedSieveFails(Flaw flaw, String problem) {
    assertThatThrownBy(contract(flaw)::sievesNeverMissANeedle)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(problem);
  }

  private static CodecContract contract(Flaw flaw) {
    return new CodecContract() {
      @Override
      protected Codec codec() {
        return new Sifting(flaw);
      }
    };
  }
}
