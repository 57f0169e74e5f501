package org.bitfold.bundle.choose;

import java.io.IOException;
import java.util.Optional;
import org.bitfold.codec.Hint;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.GoldenRatio;
import org.bitfold.internal.entropy.Log2;
import org.bitfold.internal.recognise.Findings;
import org.bitfold.internal.recognise.Slices;
import org.bitfold.internal.spi.Sampler;

/** What can be learned about a block from samples, without encoding it. */
record Evidence(Source block, Findings hint, String filter, Sampler sampler) {
  /** On a block this small, trying is cheap and samples are unreliable. */
  private static final int SMALL_BLOCK = 256 << 10;

  /** A block that has shrunk below this share is so repetitive that most chains run quickly. */
  private static final double NEXT_TO_NOTHING = 1 / 32.0;

  // Short samples take at most one byte in BYTES_PER_SHORT_SAMPLED_BYTE.
  private static final int SHORT_SAMPLES = 8;
  private static final int SHORT_SAMPLE = 4 << 10;
  private static final int BYTES_PER_SHORT_SAMPLED_BYTE = 8;

  // Long samples take one byte in BYTES_PER_LONG_SAMPLED_BYTE, but each has at least LONG_SAMPLE.
  private static final int LONG_SAMPLES = 4;
  private static final int LONG_SAMPLE = 32 << 10;
  private static final int BYTES_PER_LONG_SAMPLED_BYTE = 16;

  private static final int SAMPLED_SYMBOLS = 512;

  int length() {
    return block.remaining();
  }

  /** Returns how many bytes are known to be of the block's kind. */
  long covered() {
    return hint.covered(block.streamOffset(), block.streamOffset() + length());
  }

  boolean isSmall() {
    return length() <= SMALL_BLOCK;
  }

  /** Returns whether one more chain takes little time, given the smallest size so far. */
  boolean isCheap(int best) {
    return isSmall() || best < NEXT_TO_NOTHING * length();
  }

  /** Returns the block's order-0 entropy in bytes, as bytes from all over it show. */
  double entropy() {
    return Log2.totalBits(sampledCounts())
        / Math.min(length(), SAMPLED_SYMBOLS)
        * length()
        / Byte.SIZE;
  }

  /** Returns how many different values there are among those bytes. */
  int symbols() {
    int symbols = 0;
    for (int count : sampledCounts()) {
      symbols += Integer.signum(count);
    }
    return symbols;
  }

  private int[] sampledCounts() {
    int[] counts = new int[1 << Byte.SIZE];
    for (int i = 0; i < Math.min(length(), SAMPLED_SYMBOLS); i++) {
      counts[block.array()[block.position() + GoldenRatio.place(i, length())] & 0xFF]++;
    }
    return counts;
  }

  Optional<Hint> scan(String chain) throws IOException {
    return sampler.scan(chain, block.atStreamOffset(block.streamOffset()));
  }

  /** Returns a chain's size on short samples, scaled up to the block. */
  double scaledSize(String chain) throws IOException {
    int count = Math.min(SHORT_SAMPLES, 1 + length() / SHORT_SAMPLE / BYTES_PER_SHORT_SAMPLED_BYTE);
    return length() < SHORT_SAMPLE
        ? length()
        : sizeOfSamples(chain, count, SHORT_SAMPLE) * length() / (count * SHORT_SAMPLE);
  }

  /** Returns a chain's size over that of quick LZ77, on long samples. */
  double sizeOverLz77(String chain) throws IOException {
    int part = length() / LONG_SAMPLES;
    int each = Math.min(part, Math.max(LONG_SAMPLE, part / BYTES_PER_LONG_SAMPLED_BYTE));
    return sizeOfSamples(chain, LONG_SAMPLES, each)
        / sizeOfSamples(Strategies.QUICK, LONG_SAMPLES, each);
  }

  /** Divides the block into equal parts, and sums the sizes of a sample from the middle of each. */
  private double sizeOfSamples(String chain, int parts, int bytes) throws IOException {
    long part = length() / parts;
    double size = 0;
    for (int i = 0; i < parts; i++) {
      long from = block.streamOffset() + i * part + (part - bytes) / 2;
      size +=
          sampler.sizeOf(filter + chain, Slices.between(block, from, from + bytes).withHint(hint));
    }
    return size;
  }
}
