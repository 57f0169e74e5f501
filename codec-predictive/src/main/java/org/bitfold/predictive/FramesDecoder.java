package org.bitfold.predictive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bitfold.codec.Sink;
import org.bitfold.codec.Source;
import org.bitfold.internal.entropy.PrefixDecoder;
import org.bitfold.internal.entropy.RangeDecoder;
import org.bitfold.internal.recognise.Layout;
import org.bitfold.predictive.errors.ErrorModel;
import org.bitfold.predictive.errors.FastErrorDecoder;
import org.bitfold.predictive.errors.ScratchBytes;
import org.bitfold.predictive.layout.Frames;
import org.bitfold.predictive.predict.Decorrelation;
import org.bitfold.predictive.predict.Plane;
import org.bitfold.predictive.predict.Scale;
import org.bitfold.predictive.predict.Zigzag;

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
   * One channel of bytes has the most samples and frames, and rows of one byte the most padding.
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
    List<Plane> all = Plane.of(frames, samples);
    List<Scale> scales = new ArrayList<>();
    List<Plane> planes = new ArrayList<>();
    for (Plane plane : all) {
      Scale scale =
          new Scale(Zigzag.read(in), in.readVarint("a plane's step", 0, Integer.MAX_VALUE));
      scales.add(scale);
      if (!scale.isConstant()) {
        planes.add(plane);
      }
    }
    int subtracted = in.readByte();
    if (method.strong()) {
      readStrong(method, planes, count, in);
    } else {
      readFast(method, planes, count, in);
    }
    for (int i = 1; i < planes.size(); i++) {
      if ((subtracted >> i & 1) == 1) {
        Decorrelation.add(planes.get(i), Decorrelation.partner(planes, i), 1);
      }
    }
    for (int i = 0; i < all.size(); i++) {
      scales.get(i).multiply(all.get(i));
    }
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
    RangeDecoder coder =
        new RangeDecoder(
            in.readSlice(in.readVarint("the size of the coded bits", 0, in.remaining())));
    ErrorModel model = new ErrorModel(buffers.errors(), count);
    for (int i = 0; i < planes.size(); i++) {
      method.codeStrong(coder, model, planes.get(i), planes.subList(0, i));
    }
  }
}
