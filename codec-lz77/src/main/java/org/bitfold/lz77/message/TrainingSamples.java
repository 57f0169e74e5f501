package org.bitfold.lz77.message;

import static org.bitfold.lz77.message.PartForm.PART_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.bitfold.codec.Source;

/** The samples that training looks at, joined in one array. A long one counts as its parts. */
final class TrainingSamples {
  /** The samples, then {@link Buffers#SLACK}. */
  final byte[] bytes;

  private final int[] starts;

  private TrainingSamples(List<Source> parts) {
    starts = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).remaining();
    }
    bytes = new byte[size() + Buffers.SLACK];
    for (int i = 0; i < parts.size(); i++) {
      Source part = parts.get(i);
      System.arraycopy(part.array(), part.position(), bytes, starts[i], part.remaining());
    }
  }

  /** Takes all samples, or about {@code maxSize} bytes of them from all over the list. */
  static TrainingSamples of(List<byte[]> all, int maxSize) {
    long total = all.stream().mapToLong(sample -> sample.length).sum();
    // Every n-th sample might miss a kind of message that comes in turns. Random is specified
    // exactly, so the choice is the same on every JVM.
    Random random = new Random(0);
    List<Source> parts = new ArrayList<>();
    long wanted = maxSize;
    for (byte[] sample : all) {
      for (int at = 0; at < sample.length; ) {
        int length = Math.min(PART_SIZE, sample.length - at);
        if (random.nextDouble() * (double) total < (double) wanted) {
          parts.add(Source.of(sample, at, length));
          wanted -= length;
        }
        total -= length;
        at += length;
      }
    }
    return new TrainingSamples(parts);
  }

  /** Returns each sample with the marked bytes cut out. */
  List<byte[]> without(BitSet marked) {
    List<byte[]> rests = new ArrayList<>();
    for (int sample = 0; sample < count(); sample++) {
      byte[] rest = Arrays.copyOfRange(bytes, starts[sample], starts[sample + 1]);
      BitSet cut = marked.get(starts[sample], starts[sample + 1]);
      int length = cut.isEmpty() ? rest.length : cut.nextSetBit(0);
      for (int at = cut.nextClearBit(length); at < rest.length; at = cut.nextClearBit(at + 1)) {
        rest[length++] = rest[at];
      }
      rests.add(length == rest.length ? rest : Arrays.copyOf(rest, length));
    }
    return rests;
  }

  int count() {
    return starts.length - 1;
  }

  int size() {
    return starts[count()];
  }

  /** Returns where a sample starts, which is where the one before it ends. */
  int start(int sample) {
    return starts[sample];
  }
}
