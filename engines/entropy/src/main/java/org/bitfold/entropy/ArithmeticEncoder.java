package org.bitfold.entropy;

import java.io.IOException;
import org.bitfold.LimitExceededException;
import org.bitfold.codec.Sink;
import org.bitfold.internal.entropy.RangeEncoder;

/**
 * Writes bits by arithmetic coding. A bit whose probability is <i>p</i> costs -log2 <i>p</i> bits,
 * and the ending adds 4 to 7 bytes. {@link ArithmeticDecoder} reads them back.
 *
 * <p>Create an encoder for each series of bits. Write nothing else to its sink until you have
 * called {@link #finish}. An encoder is not safe for use by several threads at once.
 */
public final class ArithmeticEncoder {
  private final Sink payload;
  private final RangeEncoder coder;

  /** The payload's size after this encoder's last write, or -1 once it has finished. */
  private int expectedSize;

  /** Creates an encoder that appends to a sink. */
  public ArithmeticEncoder(Sink payload) {
    this.payload = payload;
    coder = new RangeEncoder(payload);
    expectedSize = payload.size();
  }

  /**
   * Writes a bit with the probability that the model has for a context. The model then learns the
   * bit.
   *
   * @throws IllegalArgumentException if the bit is neither 0 nor 1
   * @throws IndexOutOfBoundsException if the model has no such context
   * @throws IllegalStateException after {@link #finish}, or if something else wrote to the sink
   * @throws LimitExceededException if the payload reaches its size limit
   */
  public void encode(BitModel model, int context, int bit) throws IOException {
    if (bit != 0 && bit != 1) {
      throw new IllegalArgumentException("the bit is " + bit + ", expected 0 or 1");
    }
    checkSink();
    coder.code(bit, model.scaledProbability(context));
    model.learn(context, bit);
    expectedSize = payload.size();
  }

  /**
   * Writes the ending, without which the bits cannot be read. Other data may follow in the sink.
   *
   * @throws IllegalStateException if it is called twice, or if something else wrote to the sink
   * @throws LimitExceededException if the payload reaches its size limit
   */
  public void finish() throws IOException {
    checkSink();
    expectedSize = -1;
    coder.finish();
    // The decoder reads four bytes ahead. With these zeros, it stops exactly at the end.
    payload.writeInt(0);
  }

  private void checkSink() {
    if (payload.size() != expectedSize) {
      throw new IllegalStateException(
          expectedSize < 0
              ? "this ArithmeticEncoder has finished; create a new one"
              : "something else wrote to the sink of an ArithmeticEncoder before its finish()");
    }
  }
}
