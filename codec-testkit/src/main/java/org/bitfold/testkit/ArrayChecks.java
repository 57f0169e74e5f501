package org.bitfold.testkit;

import java.io.IOException;
import java.util.Arrays;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;

/** Checks that coders keep to their own part of the arrays that they are lent. */
final class ArrayChecks {
  static final String POSITION_ADVICE =
      ". The bytes run from position() to limit() of array(), and not from 0";

  private static final int GUARD = 37;

  private ArrayChecks() {}

  static void inputsAreLeftUnchanged(Codec codec, byte[] input) {
    Coders coders = new Coders(codec);
    byte[] block = input.clone();
    byte[] payload = coders.encode(block);
    Rule.require(Arrays.equals(block, input), "The encoder changed its block");
    byte[] copy = payload.clone();
    coders.expectDecoding(copy, input);
    Rule.require(Arrays.equals(copy, payload), "The decoder changed its payload");
  }

  static void codersStayWithinTheirRanges(Codec codec, byte[] input) throws IOException {
    Coders coders = new Coders(codec);
    byte[] payload = coders.encode(input.clone());
    Sink after = Sink.growing();
    after.write(guarded(new byte[0]), 0, GUARD);
    atAnOffset("the encoder", () -> coders.encode(amidOtherBytes(input), after));
    Rule.require(
        Arrays.equals(after.toByteArray(), Arrays.copyOf(guarded(payload), GUARD + payload.length)),
        "The payload depends on where the block or the sink starts, or on the bytes around"
            + POSITION_ADVICE);
    byte[] target = guarded(new byte[input.length]);
    Sink block = Sink.into(target, GUARD, input.length);
    atAnOffset("the decoder", () -> coders.decoder().decode(amidOtherBytes(payload), block));
    Rule.require(
        Arrays.equals(target, guarded(input)),
        "The decoder wrote wrong bytes, or outside its block, when neither the payload nor the"
            + " block started at index 0. Start at the position() of each");
  }

  /** Returns a copy of some bytes in the middle of a larger array. */
  static Source amidOtherBytes(byte[] content) {
    return Source.of(guarded(content), GUARD, content.length);
  }

  private static void atAnOffset(String coder, Rule.Step step) {
    try {
      Calls.run("At an offset, " + coder, step);
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + POSITION_ADVICE, e);
    }
  }

  private static byte[] guarded(byte[] content) {
    byte[] bytes = new byte[GUARD + content.length + GUARD];
    Arrays.fill(bytes, (byte) 0xA7);
    System.arraycopy(content, 0, bytes, GUARD, content.length);
    return bytes;
  }
}
