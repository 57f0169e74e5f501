package org.bitfold.testkit;

import java.util.Arrays;
import org.bitfold.codec.Codec;

/** A round trip through new coders. If it fails, a few more runs look for a well-known cause. */
final class RoundTrip {
  private static final int LOW_SEVEN_BITS = 0x7F;

  private RoundTrip() {}

  static void check(Codec codec, byte[] input) {
    try {
      new Coders(codec).roundTrip(input);
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + likelyCause(codec, input), e);
    }
  }

  private static String likelyCause(Codec codec, byte[] input) {
    if (fails(() -> new Coders(codec).encode(input.clone()))) {
      return signAdvice(codec, input);
    }
    return fails(() -> StateChecks.newEncodersAgree(() -> codec, input))
        ? ". New encoders also write different payloads for it" + StateChecks.SHARING_ADVICE
        : signAdvice(codec, input);
  }

  private static String signAdvice(Codec codec, byte[] input) {
    byte[] positive = SeededInputs.fill(input.length, i -> input[i] & LOW_SEVEN_BITS);
    return Arrays.equals(positive, input) || fails(() -> new Coders(codec).roundTrip(positive))
        ? ""
        : ". It works once each byte's top bit is cleared, so look for a signed byte that lacks & 0xFF";
  }

  private static boolean fails(Rule.Step step) {
    try {
      step.run();
      return false;
    } catch (Exception | AssertionError e) {
      return true;
    }
  }
}
