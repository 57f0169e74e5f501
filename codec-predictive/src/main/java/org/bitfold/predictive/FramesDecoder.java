package org.bitfold.predictive;

import java.io.IOException;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.errors.FastErrorDecoder;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.predict.Plane;

/** Reads what a {@link FramesEncoder} wrote. */
public final class FramesDecoder {
  private final PrefixDecoder prefix;
  private final FastErrorDecoder fast;
  private final ScratchBytes scratch = new ScratchBytes();
  private final SampleBuffers buffers = new SampleBuffers();

  public FramesDecoder(PrefixDecoder prefix) {
    this.prefix = prefix;
    this.fast = new FastErrorDecoder(prefix);
  }

  /**
   * Returns the most bytes held. One channel of 8-bit samples gives the most samples and frames,
   * and rows of one byte give the most padding.
   */
  public static long memory(int blockSize) {
    long padding = (long) blockSize * Layout.MAX_ROW_PADDING / (Layout.MAX_ROW_PADDING + 1);
    return SampleBuffers.memory(blockSize, blockSize)
        + padding
        + FastErrorDecoder.memory(blockSize)
        + Method.strongMemory(blockSize);
  }

  public void decode(Source in, Sink block) throws IOException {
    Frames frames = Frames.read(in, block.remaining());
    Method method = Method.read(in);
    int count = frames.count();
    buffers.prepare(frames);
    int[] samples = buffers.samples();
    byte[] padding = scratch.atLeast((int) frames.paddingLength());
    prefix.decode(in, padding, 0, (int) frames.paddingLength());
    PlaneTransform transform = PlaneTransform.read(in, Plane.of(frames, samples));
    if (method.strong()) {
      readStrong(method, transform.codedPlanes(), count, in);
    } else {
      readFast(method, transform.codedPlanes(), count, in);
    }
    transform.undo();
    frames.join(samples, padding, block.reserve((int) frames.length()), block.position());
    block.advance((int) frames.length());
  }

  private void readFast(Method method, List<Plane> planes, int count, Source in)
      throws IOException {
    fast.startFrames(count);
    for (Plane plane : planes) {
      fast.decode(in, plane);
      method.filter(plane).restore(plane, buffers.errors(), in);
    }
  }

  private void readStrong(Method method, List<Plane> planes, int count, Source in)
      throws IOException {
    Source bits = in.readSlice(in.readVarint("the size of the coded bits", 0, in.remaining()));
    method.codeStrong(new RangeDecoder(bits), planes, buffers.errors(), count);
  }
}
