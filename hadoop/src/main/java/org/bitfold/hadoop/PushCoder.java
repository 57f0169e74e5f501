package org.bitfold.hadoop;

/**
 * The methods that Hadoop's {@code Compressor} and {@code Decompressor} have in common. The caller
 * pushes input into both, and it waits in a queue until the caller asks for output.
 */
abstract class PushCoder {
  ByteQueue input = new ByteQueue();

  public void setInput(byte[] bytes, int offset, int length) {
    input.write(bytes, offset, length);
  }

  public void setDictionary(byte[] bytes, int offset, int length) {
    throw new UnsupportedOperationException("Bitfold's Hadoop codec takes no dictionary");
  }

  /** Drops the buffers instead of emptying them, so that a coder in a pool holds no memory. */
  public void reset() {
    input = new ByteQueue();
  }

  public void end() {
    reset();
  }
}
