package org.bitfold.lzw;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;

/** Writes a block as segments, each coded from an empty dictionary and preceded by its length. */
final class LzwEncoder implements Encoder {
  /**
   * Is shown each batch of codes, of which the first is number {@code index} since the last reset.
   */
  interface Observer {
    void batch(int[] codes, int count, long index);
  }

  private final Observer observer;
  private final CodeWidths widths;
  private final ResetPolicy policy;
  private final int[] codes = ResetPolicy.newBatch();
  private LzwDictionary dictionary;

  LzwEncoder(CodeWidths widths, ResetPolicy.Kind reset, Observer observer) {
    this.observer = observer;
    this.widths = widths;
    this.policy = new ResetPolicy(reset, widths.capacity() - LzwDictionary.LITERALS);
    this.dictionary = new LzwDictionary(LzwDictionary.LITERALS, widths.capacity(), 0);
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    if (!dictionary.isSizedFor(block.remaining())) {
      dictionary = new LzwDictionary(LzwDictionary.LITERALS, widths.capacity(), block.remaining());
    }
    widths.write(payload);
    for (int at = block.position(); at < block.limit(); ) {
      int lengthField = payload.position();
      payload.writeInt(0);
      int end = encodeSegment(block.array(), at, block.limit(), payload);
      Words.putInt(payload.reserve(0), lengthField, end - at);
      at = end;
    }
  }

  private int encodeSegment(byte[] bytes, int from, int to, Sink payload) throws IOException {
    dictionary.reset();
    policy.restart();
    CodeWriter writer = new CodeWriter();
    int at = from;
    boolean reset = false;
    while (at < to && !reset) {
      int end = dictionary.parse(bytes, at, to, codes, policy.batchSize());
      int count = dictionary.codeCount();
      if (end == to) {
        codes[count++] = dictionary.endPhrase();
      }
      observer.batch(codes, count, policy.codes());
      long bits = writer.write(codes, count, widths, policy.codes(), payload);
      reset = policy.resetsAfter(count, end - at, bits);
      at = end;
    }
    writer.align(payload);
    return at;
  }
}
