package org.bitfold.mixing;

import static org.bitfold.mixing.model.ModelType.COLUMN;
import static org.bitfold.mixing.model.ModelType.LINE_ABOVE;
import static org.bitfold.mixing.model.ModelType.NEIGHBOURS;
import static org.bitfold.mixing.model.ModelType.ORDER_1;
import static org.bitfold.mixing.model.ModelType.ORDER_2;
import static org.bitfold.mixing.model.ModelType.ORDER_3;
import static org.bitfold.mixing.model.ModelType.ORDER_4;
import static org.bitfold.mixing.model.ModelType.ORDER_5;
import static org.bitfold.mixing.model.ModelType.ORDER_6;
import static org.bitfold.mixing.model.ModelType.SHAPE;
import static org.bitfold.mixing.model.ModelType.SPARSE_1;
import static org.bitfold.mixing.model.ModelType.SPARSE_2;
import static org.bitfold.mixing.model.ModelType.WORD;
import static org.bitfold.mixing.model.ModelType.WORD_PAIR;

import java.util.Arrays;
import java.util.List;
import org.bitfold.codec.Source;
import org.bitfold.mixing.model.ModelType;

/**
 * Decides for each segment whether it is text, other data, or noise. Every model costs time, so a
 * segment gets only those that pay on its kind, and noise gets none.
 */
final class Surveyor {
  private static final List<ModelType> TEXT =
      List.of(ORDER_2, ORDER_3, ORDER_4, ORDER_6, WORD, WORD_PAIR, SHAPE, LINE_ABOVE);
  private static final List<ModelType> BINARY =
      List.of(ORDER_1, ORDER_2, ORDER_3, ORDER_5, SPARSE_1, SPARSE_2, COLUMN, NEIGHBOURS);

  // The eighth model saves under 1% and takes a tenth of the time, so a long block has seven.
  private static final List<ModelType> LONG_TEXT = without(ORDER_3, TEXT);
  private static final List<ModelType> LONG_BINARY = without(SPARSE_1, BINARY);
  private static final int LONG_BLOCK = 1 << 20;

  /** Text has at most one control character in this many bytes. */
  private static final int BYTES_PER_CONTROL = 32;

  /** The byte counts, with an allowance for object headers. */
  private static final int OWN_MEMORY = 2048;

  private final int[] counts = new int[256];
  private final NoiseTest noise = new NoiseTest();

  static int memory(int blockLength) {
    return OWN_MEMORY + NoiseTest.memory(blockLength);
  }

  TeamLayout survey(Source block) {
    byte[] bytes = block.array();
    TeamLayout layout = new TeamLayout(block.remaining());
    List<ModelType> text = block.remaining() < LONG_BLOCK ? TEXT : LONG_TEXT;
    List<ModelType> binary = block.remaining() < LONG_BLOCK ? BINARY : LONG_BINARY;
    noise.reset(block.remaining());
    for (int segment = 0; segment < TeamLayout.segments(block.remaining()); segment++) {
      int from = block.position() + segment * TeamLayout.SEGMENT;
      int to = from + Math.min(TeamLayout.SEGMENT, block.limit() - from);
      Arrays.fill(counts, 0);
      for (int at = from; at < to; at++) {
        counts[bytes[at] & 0xFF]++;
      }
      if (!noise.isNoise(bytes, from, to, counts)) {
        layout.assign(segment, isText(bytes, from, to) ? text : binary, counts);
      }
    }
    return layout;
  }

  private static List<ModelType> without(ModelType dropped, List<ModelType> models) {
    return models.stream().filter(model -> model != dropped).toList();
  }

  private boolean isText(byte[] bytes, int from, int to) {
    int controls = counts[0xFF];
    for (int value = 1; value < ' '; value++) {
      controls += value >= '\t' && value <= '\r' ? 0 : counts[value];
    }
    // A run of zeros counts once, since a tar file pads its texts with them.
    for (int at = from + 1; at < to; at++) {
      controls += bytes[at] == 0 && bytes[at - 1] != 0 ? 1 : 0;
    }
    return controls <= (to - from) / BYTES_PER_CONTROL;
  }
}
