package org.bitfold.bwt;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/**
 * Run-length coding: after four equal bytes comes the number of further ones, as a varint.
 *
 * <p>{@code aaaaaaabcc} becomes {@code aaaa}, the count 3, and {@code bcc}. Shorter runs stay as
 * they are, so no byte value is needed as a marker, and data without runs does not grow.
 */
@AutoService(Codec.class)
public final class RunLengthCodec implements Codec, Explainable {
  /** With fewer, text would grow: doubled letters are common, and each would get a count of 0. */
  static final int BYTES_BEFORE_COUNT = 4;

  @Override
  public String name() {
    return "run-length";
  }

  @Override
  public String description() {
    return "Writes a long run of one byte as four bytes and a count";
  }

  @Override
  public Encoder encoder(Options options) {
    return RunLengthCodec::encode;
  }

  @Override
  public Decoder decoder() {
    return RunLengthCodec::decode;
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return 0;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return 0;
  }

  @Override
  public List<Section> explain(Example example, Options options) throws IOException {
    return new RunLengthExplanation(example.bytes()).sections();
  }

  static void encode(Source block, Sink payload) throws IOException {
    byte[] bytes = block.array();
    int unwritten = block.position();
    for (int start = unwritten, end; start < block.limit(); start = end) {
      end = Runs.end(bytes, start, block.limit());
      int counted = start + BYTES_BEFORE_COUNT;
      if (counted <= end) {
        payload.write(bytes, unwritten, counted - unwritten);
        payload.writeVarint(end - counted);
        unwritten = end;
      }
    }
    payload.write(bytes, unwritten, block.limit() - unwritten);
  }

  private static void decode(Source payload, Sink block) throws IOException {
    int previous = 0;
    int equalSoFar = 0;
    while (block.remaining() > 0) {
      int value = payload.readByte();
      block.writeByte(value);
      equalSoFar = value == previous ? equalSoFar + 1 : 1;
      previous = value;
      if (equalSoFar == BYTES_BEFORE_COUNT) {
        int count = payload.readVarint("a run's count", 0, block.remaining());
        Arrays.fill(block.reserve(count), block.position(), block.position() + count, (byte) value);
        block.advance(count);
        equalSoFar = 0;
      }
    }
  }
}
