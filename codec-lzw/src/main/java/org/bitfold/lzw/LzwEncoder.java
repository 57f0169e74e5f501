package org.bitfold.lzw;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.Words;
import org.jspecify.annotations.Nullable;

/** Writes a block as segments, each coded from an empty dictionary and preceded by its length. */
final class LzwEncoder implements Encoder {
  /**
   * A callback that receives each batch of codes. {@code index} is the number of codes between the
   * last reset and the batch.
   */
  interface Observer {
    void batch(int[] codes, int count, long index);
  }

  private final Observer observer;
  private final CodeWidths widths;
  private final ResetPolicy policy;
  private final int[] codes = ResetPolicy.newBatch();
  private final CodeWriter writer = new CodeWriter();
  private @Nullable LzwDictionary kept;

  LzwEncoder(CodeWidths widths, ResetPolicy.Kind reset, Observer observer) {
    this.observer = observer;
    this.widths = widths;
    this.policy = new ResetPolicy(reset, widths.capacity() - LzwDictionary.LITERALS);
  }

  static long memory(CodeWidths widths, int blockSize) {
    return LzwDictionary.memory(widths.capacity(), blockSize) + ResetPolicy.BATCH_MEMORY;
  }

  @Override
  public void encode(Source block, Sink payload) throws IOException {
    LzwDictionary dictionary = dictionaryFor(block.remaining());
    widths.write(payload);
    for (int at = block.position(); at < block.limit(); ) {
      int lengthField = payload.position();
      payload.writeInt(0);
      int end = encodeSegment(dictionary, block.array(), at, block.limit(), payload);
      Words.putInt(payload.reserve(0), lengthField, end - at);
      at = end;
    }
  }

  private LzwDictionary dictionaryFor(int length) {
    if (kept == null || !kept.isSizedFor(length)) {
      // Lets go of the old one first, so that the heap need not hold both.
      kept = null;
      kept = new LzwDictionary(LzwDictionary.LITERALS, widths.capacity(), length);
    }
    return kept;
  }

  private int encodeSegment(LzwDictionary dictionary, byte[] bytes, int from, int to, Sink payload)
      throws IOException {
    dictionary.reset();
    policy.restart();
    writer.reset();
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
