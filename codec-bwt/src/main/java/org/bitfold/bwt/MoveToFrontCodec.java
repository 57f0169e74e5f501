package org.bitfold.bwt;

import com.google.auto.service.AutoService;
import java.util.List;
import org.bitfold.codec.Codec;
import org.bitfold.codec.Decoder;
import org.bitfold.codec.Encoder;
import org.bitfold.codec.Options;
import org.bitfold.codec.insight.Example;
import org.bitfold.codec.insight.Explainable;
import org.bitfold.codec.insight.Section;

/**
 * Move-to-front: replaces each byte by its rank in a list, and then moves that byte to the front of
 * the list. Recently used bytes thus become small numbers, and a repeat becomes 0.
 *
 * <p>The list starts in ascending order, so {@code annbaa} becomes 97, 110, 0, 99, 2, 0.
 */
@AutoService(Codec.class)
public final class MoveToFrontCodec implements Codec, Explainable {
  @Override
  public String name() {
    return "move-to-front";
  }

  @Override
  public String description() {
    return "Turns recently used bytes into small numbers; shrinks nothing alone, so chain it";
  }

  @Override
  public Encoder encoder(Options options) {
    RecentBytes list = new RecentBytes();
    return (block, payload) -> {
      list.reset();
      while (block.hasRemaining()) {
        int rank = list.rankOf((byte) block.readByte());
        list.moveToFront(rank);
        payload.writeByte(rank);
      }
    };
  }

  @Override
  public Decoder decoder() {
    RecentBytes list = new RecentBytes();
    return (payload, block) -> {
      list.reset();
      while (block.remaining() > 0) {
        block.writeByte(list.moveToFront(payload.readByte()));
      }
    };
  }

  @Override
  public long encoderMemory(Options options, int blockSize) {
    return RecentBytes.SIZE;
  }

  @Override
  public long decoderMemory(int blockSize) {
    return RecentBytes.SIZE;
  }

  @Override
  public List<Section> explain(Example example, Options options) {
    return RankExplanation.of(example.bytes());
  }
}
