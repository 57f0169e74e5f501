package org.bitfold.internal.entropy;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmallArithmeticTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-1, 1",
    "1, 2",
    "-2, 3",
    "2147483647, 4294967294",
    "-2147483648, 4294967295"
  })
  void zigzagCountsOutwardsFromZero(int value, long folded) {
    assertThat(Zigzag.fold(value)).isEqualTo((int) folded);
    assertThat(Zigzag.fold((long) value)).isEqualTo(folded);
    assertThat(Zigzag.unfold((int) folded)).isEqualTo(value);
    assertThat(Zigzag.unfold(folded)).isEqualTo(value);
  }

  @Test
  void zigzagOfTheLeastLongIsTheGreatestUnsignedOne() {
    assertThat(Zigzag.fold(Long.MIN_VALUE)).isEqualTo(0xFFFF_FFFF_FFFF_FFFFL);
    assertThat(Zigzag.unfold(0xFFFF_FFFF_FFFF_FFFFL)).isEqualTo(Long.MIN_VALUE);
  }

  @Test
  void multipliersAreWhatTheirNamesSay() {
    // The inverse of the golden ratio is (sqrt(5) - 1) / 2.
    BigInteger rootOfFive = BigInteger.valueOf(5).shiftLeft(2 * Long.SIZE).sqrt();
    BigInteger fraction = rootOfFive.subtract(BigInteger.ONE.shiftLeft(Long.SIZE)).shiftRight(1);

    assertThat(GoldenRatio.FRACTION_64).isEqualTo(fraction.longValue());
    assertThat(Integer.toUnsignedLong(GoldenRatio.FRACTION_32)).isEqualTo(2_654_435_769L);
    assertThat(Integer.toUnsignedLong(GoldenRatio.PRIME_32)).isEqualTo(2_654_435_761L);
  }

  @ParameterizedTest
  @ValueSource(longs = {Long.MIN_VALUE, Integer.MIN_VALUE, -1, 0, 1, 1L << 32, Long.MAX_VALUE})
  void branchlessTestsAgreeWithBranches(long value) {
    int low = (int) value;
    int natural = low & Integer.MAX_VALUE;

    assertThat(Branchless.maskIfNegative(value)).isEqualTo(value < 0 ? -1 : 0);
    assertThat(Branchless.maskIfNegative(low)).isEqualTo(low < 0 ? -1 : 0);
    assertThat(Branchless.maskIfNonZero(value)).isEqualTo(value != 0 ? -1 : 0);
    assertThat(Branchless.maskIfDifferent(natural, 1)).isEqualTo(natural != 1 ? -1 : 0);
    assertThat(Branchless.oneIfNegative(value)).isEqualTo(value < 0 ? 1 : 0);
    assertThat(Branchless.oneIfNegative(low)).isEqualTo(low < 0 ? 1 : 0);
    assertThat(Branchless.oneIfNonZero(value)).isEqualTo(value != 0 ? 1 : 0);
    assertThat(Branchless.oneIfZero(natural)).isEqualTo(natural == 0 ? 1 : 0);
    assertThat(Branchless.negateIf(value, 0)).isEqualTo(value);
    assertThat(Branchless.negateIf(value, 1)).isEqualTo(-value);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "8, 255", "31, 2147483647"})
  void lowBitsAreOneLessThanAPowerOfTwo(int count, int mask) {
    assertThat(Branchless.lowBits(count)).isEqualTo(mask);
    assertThat(Branchless.lowBitsOfLong(count + 32)).isEqualTo(((long) mask << 32) + 0xFFFF_FFFFL);
  }
}
