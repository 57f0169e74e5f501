package org.bitfold.bundle;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bitfold.codec.Hint;
import org.bitfold.internal.recognise.Content.Syntax;
import org.bitfold.internal.recognise.Slices;
import org.bitfold.internal.spi.BlockCoder;

/** One block while chains are tried on it. No chain runs on it twice. */
final class Trial {
  // An estimate codes up to SAMPLES samples of SAMPLE_SIZE bytes. Records get MIN_ROW_SAMPLES, and
  // one more for every BYTES_PER_ROW_SAMPLE bytes.
  private static final int SAMPLES = 8;
  private static final int SAMPLE_SIZE = 4096;
  private static final int MIN_ROW_SAMPLES = 2;
  private static final int BYTES_PER_ROW_SAMPLE = 1 << 19;

  // A forecast codes LONG_SAMPLES samples. They take one byte in BYTES_PER_SAMPLED_BYTE, but each
  // has at least MIN_LONG_SAMPLE bytes.
  private static final int LONG_SAMPLES = 4;
  private static final int MIN_LONG_SAMPLE = 32 << 10;
  private static final int BYTES_PER_SAMPLED_BYTE = 16;

  private final BlockCoder coder;
  private final BlockCoder.Block block;
  private final Piece piece;
  private final Map<String, Integer> sizes = new HashMap<>();

  /** The results of {@link #sizeOfSamples}, by the list of its arguments. */
  private final Map<List<Object>, Long> sampleSizes = new HashMap<>();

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
    // Records get fewer samples: they are uniform, and coded so fast that sampling time matters.
    int wanted = kind() == Kind.ROWS ? MIN_ROW_SAMPLES + length() / BYTES_PER_ROW_SAMPLE : SAMPLES;
    int samples = Math.min(Math.min(SAMPLES, wanted), length() / SAMPLE_SIZE);
    long size = sizeOfSamples(chain, samples, SAMPLE_SIZE, 0);
    return samples == 0 ? length() : size * length() / ((long) samples * SAMPLE_SIZE);
  }

  /**
   * Predicts a slow chain's size from a sixteenth of the block, or from 128 KiB if that is more.
   * Samples cannot show distant repeats, so the result is scaled by how much a quick search gains
   * from seeing the whole block.
   */
  double forecast(String chain) throws IOException {
    return (double) size(AutoSelector.QUICK) * longSamples(chain) / longSamples(AutoSelector.QUICK);
  }

  private long longSamples(String chain) throws IOException {
    int part = length() / LONG_SAMPLES;
    int each = Math.min(part, Math.max(MIN_LONG_SAMPLE, part / BYTES_PER_SAMPLED_BYTE));
    return sizeOfSamples(chain, LONG_SAMPLES, each, (part - each) / 2);
  }

  /** Divides the block into parts, and sums the sizes of some bytes at an offset in each. */
  private long sizeOfSamples(String chain, int parts, int bytes, int offset) throws IOException {
    List<Object> key = List.of(chain, parts, bytes, offset);
    Long known = sampleSizes.get(key);
    if (known != null) {
      return known;
    }
    long size = 0;
    for (int i = 0; i < parts; i++) {
      long from = piece.start() + (long) (length() / parts) * i + offset;
      size +=
          coder.trySize(
              kind().filter + chain,
              Slices.between(block.bytes(), from, from + bytes).withHint(piece.hint()));
    }
    sampleSizes.put(key, size);
    return size;
  }

  /** Estimates the share of the block that occurs twice. For records it counts whole lines. */
  double repeats() {
    if (repeats < 0 && kind() == Kind.ROWS) {
      // In a log the timestamps identify the lines, so columns code even repeated lines well.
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
