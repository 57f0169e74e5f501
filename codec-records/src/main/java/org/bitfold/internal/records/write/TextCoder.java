package org.bitfold.internal.records.write;

import java.io.IOException;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.matching.Effort;
import org.bitfold.internal.matching.Lz77Encoder;
import org.bitfold.internal.recognise.Content.Syntax;

/** Compresses pooled and unsplit text with LZ77, at an effort that suits the kind of file. */
final class TextCoder implements Encoder {
  /** About as fast as gzip's default. */
  private static final Effort THOROUGH = new Effort(5, false);

  private static final Effort CAREFUL = new Effort(4, false);

  /** A frame is wordy if more than one of this many of its bytes goes to the pool. */
  private static final int BYTES_PER_POOLED_BYTE = 8;

  private final Effort usual;
  private final boolean plain;
  private Effort effort;
  private final Lz77Encoder encoder;

  /** If {@code plain}, the text is left as it is, for the next codec of a chain. */
  TextCoder(Effort usual, boolean plain) {
    this.usual = usual;
    this.plain = plain;
    effort = usual;
    encoder = new Lz77Encoder(usual);
  }

  static long memory(Effort usual, int blockSize) {
    return usual.step() < THOROUGH.step()
        ? Lz77Encoder.memory(blockSize, usual, CAREFUL, THOROUGH)
        : Lz77Encoder.memory(blockSize, usual);
  }

  /**
   * Where free text is most of the output, a better search for matches pays. That is the rule in
   * some kinds of file. Tables, logs and JSON must be quick, so they get less, and only if wordy.
   */
  void suit(Syntax syntax, int pooled, int length) {
    Effort least =
        switch (syntax) {
          case XML, METRICS, STANZAS, SQLITE -> THOROUGH;
          default -> pooled > length / BYTES_PER_POOLED_BYTE ? CAREFUL : usual;
        };
    effort = usual.step() < least.step() ? least : usual;
  }

  @Override
  public void encode(Source text, Sink payload) throws IOException {
    if (plain) {
      Lz77Encoder.encodePlainly(text, payload);
    } else {
      encoder.encode(text, payload, effort);
    }
  }
}
