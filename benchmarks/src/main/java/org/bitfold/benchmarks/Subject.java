package org.bitfold.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;

/** A compressor under measurement. Each works from an array into a buffer that is already there. */
interface Subject {
  /** Reused memory to write to. */
  final class Buffer extends ByteArrayOutputStream {
    Buffer(int capacity) {
      super(capacity);
    }

    byte[] array() {
      return buf;
    }

    void setSize(int size) {
      count = size;
    }
  }

  /** Fills an empty buffer that has room for any result. */
  void compress(byte[] original, Buffer packed) throws IOException;

  /** Returns the number of bytes restored. */
  int decompress(byte[] packed, byte[] original) throws IOException;

  /** Returns whether this is the original that the last {@link #decompress} restored. */
  default boolean restored(byte[] original, byte[] output, int length) throws IOException {
    return Arrays.equals(original, 0, original.length, output, 0, length);
  }
}
