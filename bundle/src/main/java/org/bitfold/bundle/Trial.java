package org.bitfold.bundle;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bitfold.codec.Hint;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.recognise.Slices;
import org.bitfold.internal.spi.BlockCoder;

/** One block while chains are tried on it. No chain runs on it twice. */
final class Trial {
  private static final int SAMPLES = 8;
  private static final int SAMPLE_SIZE = 4096;
  private static final int BYTES_PER_ROW_SAMPLE = 1 << 19;
  private static final int LONG_SAMPLES = 4;
  private static final int MIN_LONG_SAMPLE = 32 << 10;
  private static final int BYTES_PER_SAMPLED_BYTE = 16;

  private final BlockCoder coder;
  private final BlockCoder.Block block;
  private final Piece piece;
  private final Map<String, Integer> sizes = new HashMap<>();
  private final Map<String, Long> estimates = new HashMap<>();
  private final Map<String, Long> longSampleSizes = new HashMap<>();

  /** What a codec's own search has found, by chain. */
  private final Map<String, Hint> found = new HashMap<>();

  private double repeats = -1;
  private String foundNote = "";

  Trial(BlockCoder coder, Piece piece) {
    this.coder = coder;
    this.piece = piece;
    block = coder.next(piece.length());
  }

  Kind kind() {
    return piece.kind();
  }

  int length() {
    return piece.length();
  }

  /** Returns the share of the block that lies outside the regions of its kind. */
  double uncovered() {
    return 1 - (double) piece.covered() / length();
  }

  /** Returns the size of the smallest payload so far, or else the block's length. */
  int best() {
    return block.best();
  }

  /** Returns the size of a chain's payload, which is kept if it is the smallest. */
  int size(String chain) throws IOException {
    Integer size = sizes.get(chain);
    if (size == null) {
      int before = best();
      Hint own = found.get(chain);
      size = block.run(kind().filter + chain, Optional.of(own != null ? own : piece.hint()));
      sizes.put(chain, size);
      if (size < before) {
        foundNote = own != null ? own.description() : "";
      }
    }
    return size;
  }

  /** Scales up the size of samples spread over the block. A tiny block is not worth the time. */
  long estimate(String chain) throws IOException {
    Long known = estimates.get(chain);
    if (known == null) {
      known = sample(chain);
      estimates.put(chain, known);
    }
    return known;
  }

  private long sample(String chain) throws IOException {
    // Records are alike throughout, and are coded so fast that samples take a share of the time.
    int wanted = kind() == Kind.ROWS ? 2 + length() / BYTES_PER_ROW_SAMPLE : SAMPLES;
    int samples = Math.min(Math.min(SAMPLES, wanted), length() / SAMPLE_SIZE);
    long size = sizeOfSamples(chain, samples, SAMPLE_SIZE, 0);
    return samples == 0 ? length() : size * length() / ((long) samples * SAMPLE_SIZE);
  }

  /**
   * Foretells a slow chain's size from a sixteenth of the block, or from 128 KiB if that is more.
   * Samples cannot show distant repeats, so the result is scaled by how much a quick search gains
   * from seeing the whole block.
   */
  double forecast(String chain) throws IOException {
    return (double) size(AutoSelector.QUICK) * longSamples(chain) / longSamples(AutoSelector.QUICK);
  }

  private long longSamples(String chain) throws IOException {
    Long known = longSampleSizes.get(chain);
    if (known == null) {
      int part = length() / LONG_SAMPLES;
      int each = Math.min(part, Math.max(MIN_LONG_SAMPLE, part / BYTES_PER_SAMPLED_BYTE));
      known = sizeOfSamples(chain, LONG_SAMPLES, each, (part - each) / 2);
      longSampleSizes.put(chain, known);
    }
    return known;
  }

  /** Divides the block into parts, and sums the sizes of some bytes at an offset in each. */
  private long sizeOfSamples(String chain, int parts, int bytes, int offset) throws IOException {
    long size = 0;
    for (int i = 0; i < parts; i++) {
      long from = piece.start() + (long) (length() / parts) * i + offset;
      size +=
          coder.trySize(
              kind().filter + chain,
              Slices.between(block.bytes(), from, from + bytes).withHint(piece.hint()));
    }
    return size;
  }

  /** Returns about the share of the block that occurs twice: of records, as whole lines. */
  double repeats() {
    if (repeats < 0 && kind() == Kind.ROWS) {
      // The times in a log tell its lines apart, so that columns follow even those that repeat.
      repeats = piece.has(Syntax.LOG) ? 0 : RepeatedLines.share(block.bytes());
    } else if (repeats < 0) {
      repeats = length() < Repeats.MIN_LENGTH ? 1 : Repeats.share(block.bytes());
    }
    return repeats;
  }

  /** Returns whether the chain's own scanner finds data that it is made for, and keeps its hint. */
  boolean isFoundBy(String chain) throws IOException {
    if (!found.containsKey(chain) && coder.has(chain)) {
      coder.scan(chain, block.bytes()).ifPresent(hint -> found.put(chain, hint));
    }
    Hint hint = found.get(chain);
    return hint != null && hint.recognised();
  }

  void finish(String note) throws IOException {
    block.finish(foundNote.isEmpty() ? note : foundNote);
  }
}
