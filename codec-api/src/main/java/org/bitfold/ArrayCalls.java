package org.bitfold;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.internal.format.Limits;
import org.bitfold.internal.format.StatedLength;
import org.bitfold.internal.pipeline.Compressor;
import org.bitfold.internal.pool.SoftPool;

/** Compresses and decompresses whole arrays, and allocates little beside the result. */
final class ArrayCalls {
  /** A buffer for a longer result is not kept, since growing one costs little beside the work. */
  private static final int MAX_KEPT_BUFFER = 4 << 20;

  /** Callers get only copies of what was written to these. */
  private static final SoftPool<ByteArrayOutputStream> BUFFERS = new SoftPool<>();

  /** A shorter input is likely to be one block, for which the trailer need not be read first. */
  private static final int MIN_FOR_STATED_LENGTH = 64 << 10;

  /** An array for the result is made on the trailer's word only up to this many times the input. */
  private static final int MAX_LIKELY_RATIO = 64;

  private ArrayCalls() {}

  static byte[] compress(byte[] original, Settings settings) throws IOException {
    ByteArrayOutputStream used = BUFFERS.take();
    ByteArrayOutputStream packed = used != null ? used : new ByteArrayOutputStream();
    Compressor compressor = new Compressor(packed, settings);
    try {
      compressor.write(original, 0, original.length, /* last= */ true);
      compressor.finish();
      byte[] result = packed.toByteArray();
      if (result.length <= MAX_KEPT_BUFFER) {
        packed.reset();
        BUFFERS.offer(packed);
      }
      return result;
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    } finally {
      compressor.release();
    }
  }

  static byte[] decompress(byte[] packed, Settings settings) throws IOException {
    Settings bounded = settings.withMaxOutput(Math.min(settings.maxOutput(), Limits.MAX_ARRAY));
    try (BitfoldInputStream in = BitfoldInputStream.ofArray(packed, bounded)) {
      long stated = packed.length < MIN_FOR_STATED_LENGTH ? 0 : StatedLength.of(packed);
      boolean isLikely =
          stated > 0
              && stated <= Math.min(bounded.maxOutput(), (long) MAX_LIKELY_RATIO * packed.length);
      return isLikely ? readExactly(in, (int) stated) : readAndJoin(in);
    } catch (OutOfMemoryError e) {
      throw Limits.heap(e);
    }
  }

  /** Decodes each block straight into the result. */
  private static byte[] readExactly(BitfoldInputStream in, int length) throws IOException {
    byte[] original = new byte[length];
    in.readNBytes(original, 0, length);
    // Reading on checks the trailer, and fails unless the blocks had just that length.
    in.transferTo(OutputStream.nullOutputStream());
    return original;
  }

  /** Collects the blocks first, so that the result is allocated once, at its exact size. */
  private static byte[] readAndJoin(BitfoldInputStream in) throws IOException {
    List<byte[]> blocks = new ArrayList<>();
    for (byte[] block = in.readBlock(); block != null; block = in.readBlock()) {
      blocks.add(block);
    }
    if (blocks.size() == 1) {
      return blocks.get(0);
    }
    ByteBuffer joined = ByteBuffer.allocate(blocks.stream().mapToInt(block -> block.length).sum());
    blocks.forEach(joined::put);
    return joined.array();
  }
}
